// Puts a preset's calculator into the visitor's language and currency, and remembers their choice.
import { find } from "../dom.ts";
import { elementOf } from "../embed/embed.ts";
import { load, save } from "../storage.ts";
import { type Calculator, fragmentOf, linkInAddress, openFragment } from "../typed/links.ts";
import { type Audience, CURRENCIES, guessAudience, languageName } from "./audience.ts";
import { calculatorOf, readersOf } from "./gallery.ts";

const KEY = "fv-audience";

const chosen = (): Partial<Audience> => load<Partial<Audience>>("localStorage", KEY) ?? {};

/**
 * A shared link holds only what differs from the page's amounts, and those follow the currency. So
 * the address names any currency but the page's own, and a link is opened in the one it was made in.
 */
function currencyInAddress(own: Audience): string | undefined {
  const named = CURRENCIES.find(
    (code) => code === new URLSearchParams(location.search).get("currency"),
  );
  return named ?? (linkInAddress() ? own.currency : undefined);
}

function nameInAddress(currency: string, own: Audience): void {
  const address = new URL(location.href);
  if (currency === own.currency) address.searchParams.delete("currency");
  else address.searchParams.set("currency", currency);
  history.replaceState(history.state, "", address);
}

/** The browser's own locale, such as `de-CH`, joins the list so that its number format is kept. */
function offer(select: HTMLSelectElement, locale: string): void {
  if (![...select.options].some(({ value }) => value === locale))
    select.prepend(new Option(languageName(locale), locale));
}

export function offerChoice(choices: HTMLElement): void {
  const id = choices.dataset.preset ?? "";
  const own = readersOf(id);
  const selects = {
    locale: find<HTMLSelectElement>("[name=locale]", choices),
    currency: find<HTMLSelectElement>("[name=currency]", choices),
  };
  const shown = (): Calculator => find<Calculator>(".main-calculator");
  const show = (): void => {
    const audience = { locale: selects.locale.value, currency: selects.currency.value };
    nameInAddress(audience.currency, own);
    shown().replaceWith(elementOf(calculatorOf(id, audience)));
  };

  const guess = guessAudience(navigator.languages, own);
  const { locale, currency } = { ...guess, ...chosen() };
  offer(selects.locale, guess.locale);
  offer(selects.locale, locale);
  selects.locale.value = locale;
  selects.currency.value = currencyInAddress(own) ?? currency;
  if (locale !== own.locale || selects.currency.value !== own.currency) show();

  for (const [name, select] of Object.entries(selects))
    select.addEventListener("change", () => {
      save("localStorage", KEY, { ...chosen(), [name]: select.value });
      const typed = shown().matches(":defined") && fragmentOf(shown());
      show();
      if (typed) void openFragment(shown(), typed);
    });
}
