import type { ReactiveController, ReactiveControllerHost } from "lit";
import type { Draft } from "../fields/draft.ts";
import { hasLanguage, loadLanguage, messageListeners } from "../text/i18n/registry.ts";
import type { Store } from "./store.ts";

/**
 * Loads the locale's messages. Until they arrive, or if they fail, text is English with local
 * number formats. After a failure, the next change to the form or its settings tries again.
 */
export class LanguageController implements ReactiveController {
  private readonly host: ReactiveControllerHost;
  private readonly store: Store;
  private request: { language: string; draft: Draft } | undefined;
  private failedLanguage: string | undefined;

  constructor(host: ReactiveControllerHost, store: Store) {
    (this.host = host).addController(this);
    this.store = store;
  }

  get failed(): boolean {
    const { language } = this.store.settings.formats;
    return language === this.failedLanguage && !hasLanguage(language);
  }

  hostConnected(): void {
    messageListeners.add(this.store.messagesChanged);
  }

  hostDisconnected(): void {
    messageListeners.delete(this.store.messagesChanged);
  }

  hostUpdate(): void {
    const { language } = this.store.settings.formats;
    const { draft } = this.store;
    const isRetry = this.failed && draft !== this.request?.draft;
    if (language === this.request?.language && !isRetry) return;
    this.request = { language, draft };
    loadLanguage(language).catch(() => {
      if (this.request?.language !== language || this.failed) return;
      // Changes made while it was loading are no reason to try again.
      this.request = { language, draft: this.store.draft };
      this.failedLanguage = language;
      this.store.warn("locale", "The language file could not be loaded.");
      this.host.requestUpdate();
    });
  }
}
