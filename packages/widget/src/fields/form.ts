import type { MessageKey } from "../text/i18n/messages.ts";
import type { Draft } from "./draft.ts";
import type { Inputs } from "./field.ts";

/** One box of the first view, with the fields that stand side by side in it. */
export interface FormRow {
  names: string[];
  /** Where the first field's label does not suit them all. */
  label?: MessageKey;
  /** The last field is a frequency that reads on from the first: "a month". */
  per?: true;
  /** How often the amount is paid, where no field beside it says so. */
  every?: (draft: Draft) => string;
  /** Each field has a label and a box of its own. */
  apart?: true;
  /** The field belongs under "More options", and stands here once the owner puts it in view. */
  option?: true;
  /** Choices that stand under the box, without labels of their own. */
  under?: string[];
}

/** A mode's inputs, and how its first view lays them out. */
export interface Form extends Inputs {
  /** Its value of the `mode` attribute. Messages with this prefix override the plain ones. */
  name: string;
  form: FormRow[];
}
