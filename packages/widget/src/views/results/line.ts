import { html, nothing } from "lit";
import type { Line, Offer } from "../../report.ts";
import { mayAccept } from "../../fields/permissions.ts";
import { button, figure, dynamicText, when } from "../../ui/markup.ts";
import { accept } from "../../ui/offer.ts";
import type { View } from "../../ui/view.ts";

function sentence({ text, part, tone, figure: shown }: Line): unknown {
  if (!shown)
    return html`<p class="lead ${tone ?? ""}" part=${part ?? nothing}>${dynamicText(text)}</p>`;
  const [before, ...after] = text.split(shown);
  return html`<p class="lead">
    ${before}<b part=${part ?? ""}>${figure(shown)}</b>${after.join(shown)}
  </p>`;
}

/** A paragraph under the answer, with the changes that it offers. */
export function line(view: View, own: Line, isOutdated = false): unknown {
  if (!own.offers) return sentence(own);
  const allowed = own.offers.filter((offer) => mayAccept(view, offer));
  // The button disappears once applied, so focus moves to the answer.
  const take = (offer: Offer): void => {
    accept(view, offer, "answer");
    view.store.commit();
  };
  return when(
    allowed.length,
    () =>
      html`<div class="offers screen" ?inert=${isOutdated}>
        ${when(own.text, () => sentence(own))}
        <div class="row">
          ${allowed.map((offer) => button(dynamicText(offer.label), () => take(offer)))}
        </div>
      </div>`,
  );
}
