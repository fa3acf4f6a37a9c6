import type { FieldConfigs } from "./config.ts";
import type { Form } from "./form.ts";
import type { RateTable } from "./rate-table.ts";
import type { Formats } from "../text/numbers/formats.ts";

/** The parsed settings attributes. */
export interface Settings {
  mode: Form;
  formats: Formats;
  /** `undefined` inherits the page's direction. */
  direction: "ltr" | "rtl" | undefined;
  /** `undefined` where the owner set no limit. */
  compoundingOptions: string[] | undefined;
  fields: string[] | undefined;
  locked: string[];
  sliders: string[];
  configs: FieldConfigs;
  /** With a table, `locked` includes the rate. */
  rates: RateTable | undefined;
  hide: string[];
  theme: string;
  button: boolean;
  leadsWithSaving: boolean;
  heading: string;
}
