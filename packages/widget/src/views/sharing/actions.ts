import { html, type TemplateResult } from "lit";
import { linkRefusal } from "../../state/link-refusal.ts";
import { copyButton } from "../../ui/copy.ts";
import { button, dynamicText, when } from "../../ui/markup.ts";
import type { View } from "../../ui/view.ts";
import { download } from "./download.ts";
import { printAlone } from "./print.ts";
import { printOrOffer } from "./sandbox.ts";

/** One button for both, so that it keeps the focus. */
const resetButton = ({ t, store }: View): TemplateResult =>
  store.canUndoReset
    ? button(dynamicText(t("action.undo")), () => store.undoReset())
    : button(dynamicText(t("action.reset")), () => store.resetUndoably());

export function actions(view: View, shareUrl: () => string): TemplateResult {
  const { t, settings, report } = view;
  const shows = (part: string): boolean => !settings.hide.includes(part);
  const exports = shows("export") ? report : undefined;
  return html`<div class="row actions">
    ${exports && button(t("action.csv"), () => view.run(download(view, exports)))}
    ${when(shows("share"), () => copyButton(view, "link", t("action.link"), shareUrl, (url) => linkRefusal(view, url)))}
    ${exports && button(t("action.print"), () => printOrOffer(view, () => printAlone(view.host), shareUrl()))}
    ${when(shows("form") && (shows("export") || shows("share")), () => resetButton(view))}
  </div>`;
}
