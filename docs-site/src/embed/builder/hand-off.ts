// The figures that the button's `data-query` sends to the owner's page.
import { find } from "~/dom.ts";
import { inputsOf, type Setup } from "./setup.ts";

/** Each placeholder's name, with its label. */
const figuresOf = (setup: Setup): Map<string, string> =>
  new Map([
    ["answer", "The answer"],
    ["term-months", "The term in months"],
    ["link", "A link to the visitor's plan"],
    ...inputsOf(setup)
      .filter(({ kind }) => kind !== "list")
      .map(({ name, label }) => [name, label] as const),
  ]);

export function listFigures(setup: Setup): void {
  const select = find<HTMLSelectElement>("[name=figure]");
  select.length = 1;
  select.append(...[...figuresOf(setup)].map(([name, label]) => new Option(label, name)));
}

export function addFigure(setup: Setup, name: string): void {
  if (name) setup.query = [setup.query, `${name}={${name}}`].filter(Boolean).join("&");
}

export function handOffProblem(setup: Setup): string | undefined {
  const figures = figuresOf(setup);
  const placeholders = setup.query.match(/{[^{}&]*}?|}/g) ?? [];
  const unknown = placeholders.find((each) => !figures.has(/^{(.*)}$/.exec(each)?.[1] ?? ""));
  if (unknown) return `The button cannot send ${unknown}. Choose from “Add a figure”.`;
  const unnamed = setup.query.split("&").find((pair) => pair && !/^[^={}]+=/.test(pair));
  return unnamed && `The button needs a name to send ${unnamed} under, as in amount={principal}.`;
}
