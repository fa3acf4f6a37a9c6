import type { FormRow } from "../../fields/form.ts";

/** The term, as a length of time or between two dates. */
export const TERM_ROWS: FormRow[] = [
  { names: ["startDate"], option: true },
  { names: ["years", "months"], label: "time" },
  { names: ["endDate"], option: true },
];
