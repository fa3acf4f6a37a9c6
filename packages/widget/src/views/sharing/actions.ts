import { html, type TemplateResult } from "lit";
import { copyButton } from "../../ui/copy.ts";
import { button, when } from "../../ui/markup.ts";
import type { View } from "../../ui/view.ts";
import { download } from "./download.ts";
import { printAlone } from "./print.ts";
import { printOrOffer } from "./sandbox.ts";

export function actions(view: View, shareUrl: () => string): TemplateResult {
  const { t, settings, store, report } = view;
  const shows = (part: string): boolean => !settings.hide.includes(part);
  const exports = shows("export") ? report : undefined;
  return html`<div class="row actions">
    ${exports && button(t("action.csv"), () => view.run(download(view, exports)))}
    ${when(report && shows("share"), () => copyButton(view, "link", t("action.link"), shareUrl))}
    ${exports && button(t("action.print"), () => printOrOffer(view, () => printAlone(view.host), shareUrl()))}
    ${when(shows("form") && (shows("export") || shows("share")), () => button(t("action.reset"), () => store.reset()))}
  </div>`;
}
