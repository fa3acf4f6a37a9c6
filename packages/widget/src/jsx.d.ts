// The tags as React's JSX takes them. Where React is not installed, this has no effect.
import type { FvCalculator, FvChangeEvent } from "./element.js";
import type { Retirement } from "./engine.js";

type Value = string | number | null | undefined;

/** Attributes with a dash need no entry: JSX lets them through. */
type Settable = {
  [Key in keyof FvCalculator as Value extends FvCalculator[Key] ? Key : never]?: Value;
};

/** React sets these as attributes on a child, so only one-word names work without a dash. */
type Overridable = Extract<keyof FvCalculator["plan"], keyof Settable & Lowercase<string>>;

type Values<Name extends string> = { [Key in Name]?: Value };

interface CalculatorProps extends Settable {
  name?: string | undefined;
  disabled?: boolean | undefined;
  plan?: Partial<FvCalculator["plan"] & Retirement> | null | undefined;
  "onfv-change"?: ((event: FvChangeEvent) => void) | undefined;
}

declare module "react" {
  // eslint-disable-next-line @typescript-eslint/ban-ts-comment
  // @ts-ignore: React's own names are missing where React is not installed.
  type FvProps<Host> = DetailedHTMLProps<HTMLAttributes<Host>, Host>;

  namespace JSX {
    interface IntrinsicElements {
      "fv-calculator": FvProps<FvCalculator> & CalculatorProps;
      "fv-field": FvProps<HTMLElement> & Values<"name" | "label" | "min" | "max" | "step">;
      "fv-flow": FvProps<HTMLElement> &
        Values<"amount" | "share" | "frequency" | "start" | "end" | "growth">;
      "fv-income": FvProps<HTMLElement> &
        Values<"label" | "amount" | "age" | "frequency" | "rises">;
      "fv-overpayment": FvProps<HTMLElement> & Values<"amount" | "frequency" | "start" | "end">;
      "fv-rate": FvProps<HTMLElement> & Values<"months" | "rate">;
      "fv-rate-change": FvProps<HTMLElement> & Values<"start" | "rate">;
      "fv-scenario": FvProps<HTMLElement> & Values<"label" | Overridable>;
    }
  }
}
