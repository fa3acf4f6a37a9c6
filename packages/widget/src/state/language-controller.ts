import type { ReactiveController, ReactiveControllerHost } from "lit";
import { loadLanguage, messageListeners } from "../text/i18n/registry.ts";
import type { Store } from "./store.ts";

/**
 * Loads the locale's messages. Until they arrive, or if they fail, text is English with local
 * number formats.
 */
export class LanguageController implements ReactiveController {
  private readonly host: ReactiveControllerHost;
  private readonly store: Store;
  private request: { language: string; failed?: true } | undefined;

  constructor(host: ReactiveControllerHost, store: Store) {
    (this.host = host).addController(this);
    this.store = store;
  }

  get failed(): boolean {
    return !!this.request?.failed;
  }

  hostConnected(): void {
    messageListeners.add(this.store.messagesChanged);
  }

  hostDisconnected(): void {
    messageListeners.delete(this.store.messagesChanged);
  }

  hostUpdate(): void {
    const { language } = this.store.settings.formats;
    if (language === this.request?.language) return;
    const request: typeof this.request = (this.request = { language });
    loadLanguage(language).catch(() => {
      request.failed = true;
      this.store.warn("locale", "The language file could not be loaded.");
      this.host.requestUpdate();
    });
  }
}
