import type { ReactiveController, ReactiveControllerHost } from "lit";
import { loadLanguage, messageListeners } from "../text/i18n/registry.ts";
import type { Store } from "./store.ts";

/** Asks for the locale's words. Until they come, or if they do not, the words are English and the numbers local. */
export class LanguageController implements ReactiveController {
  private readonly host: ReactiveControllerHost;
  private readonly store: Store;
  private asked: { language: string; failed?: true } | undefined;

  constructor(host: ReactiveControllerHost, store: Store) {
    (this.host = host).addController(this);
    this.store = store;
  }

  get failed(): boolean {
    return !!this.asked?.failed;
  }

  hostConnected(): void {
    messageListeners.add(this.store.messagesChanged);
  }

  hostDisconnected(): void {
    messageListeners.delete(this.store.messagesChanged);
  }

  hostUpdate(): void {
    const { language } = this.store.settings.formats;
    if (language === this.asked?.language) return;
    const asked: typeof this.asked = (this.asked = { language });
    loadLanguage(language).catch(() => {
      asked.failed = true;
      this.store.warn("locale", "The language file could not be loaded.");
      this.host.requestUpdate();
    });
  }
}
