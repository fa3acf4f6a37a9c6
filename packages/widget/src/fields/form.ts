import type { MessageKey } from "../text/i18n/messages.ts";
import type { Draft } from "./draft.ts";
import type { Inputs } from "./field.ts";

/** One row of the main form: a box with its fields side by side. */
export interface FormRow {
  names: string[];
  /** Overrides the first field's label. */
  label?: MessageKey;
  /** The last field is a frequency, worded to follow the first: "a month". */
  per?: true;
  /** The payment frequency to show as a suffix when the row has no frequency field. */
  every?: (draft: Draft) => string;
  /** Each field has a label and a box of its own. */
  apart?: true;
  /** The field is normally under "More options", and appears here if the owner sets or shows it. */
  option?: true;
  /** Unlabelled selects shown under the box. */
  under?: string[];
}

/** A mode's inputs and the layout of its main form. */
export interface Form extends Inputs {
  /** Its value of the `mode` attribute. Messages with this prefix override the plain ones. */
  name: string;
  form: FormRow[];
}
