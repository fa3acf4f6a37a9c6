import { html, noChange, type TemplateResult } from "lit";
import { type ChildPart, Directive, directive } from "lit/directive.js";
import { dynamicText, when } from "../../ui/markup.ts";
import type { View } from "../../ui/view.ts";

interface Contents {
  inUse: number;
  hasError: boolean;
  draw: () => unknown;
}

/**
 * The body of a `<details>`. It opens the section when more is in use or something is wrong.
 * Closed sections are not updated during a drag.
 */
class SectionBody extends Directive {
  private inUse = 0;

  render(_: View, { draw }: Contents): unknown {
    return draw();
  }

  override update(part: ChildPart, [view, contents]: [View, Contents]): unknown {
    const details = part.parentNode.parentNode as HTMLDetailsElement;
    if (contents.hasError || contents.inUse > this.inUse) details.open = true;
    this.inUse = contents.inUse;
    return view.store.drag.isActive && !details.open ? noChange : this.render(view, contents);
  }
}

const sectionBody = directive(SectionBody);

/**
 * A collapsible form section. It opens when an option comes into use or has an error, and its badge
 * counts the options in use.
 */
export function section(view: View, title: string, contents: Contents): TemplateResult {
  const { t, store } = view;
  const { inUse } = contents;
  return html`<details>
    <summary @click=${store.drag.end}>
      ${title}
      ${when(inUse, () => html`<span class="badge">${dynamicText(t("form.inUse", { n: String(inUse) }))}</span>`)}
    </summary>
    <div class="stack">${sectionBody(view, contents)}</div>
  </details>`;
}
