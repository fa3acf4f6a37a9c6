// The data that a mode passes to the views. Text is already localized. A `value` or a cell is a
// plain decimal unless noted. Anything that calls the engine is a generator.
import type { Frequency } from "@fv-calculator/engine";
import type { Pausable } from "@fv-calculator/engine/internal";
import type { NumberKind } from "./text/numbers/read-number.ts";

/** The main answer, formatted. */
export interface Headline {
  label: string;
  figure: string;
  /** What follows the figure, such as "a month". */
  unit: string;
  part: string;
  /** It is not the figure that the page leads with, so the owner's name for that does not fit. */
  isOther?: boolean;
  /** Names the amounts that count but may be out of sight, where the form is under the answer. */
  amounts?: string | undefined;
  /** One short line that qualifies the figure. On a phone it stays in view with it. */
  note?: Line | undefined;
}

/**
 * A paragraph under the answer. The CSS `part` goes on the substring `figure`, or else on the whole
 * text.
 */
export interface Line {
  text: string;
  part?: string;
  figure?: string;
  /** Not announced to screen readers. */
  aside?: boolean;
  /** Highlights a favourable result or something that the visitor should check, or makes it small print. */
  tone?: "good" | "warning" | "caution";
  /** The line is hidden if the owner's settings allow none of its offers. */
  offers?: Offer[];
}

/** Each style is also a CSS class that sets its colour. */
export type SeriesStyle =
  | "principal"
  | "contributions"
  | "interest"
  | "balance"
  | "paid"
  | "real"
  | "band"
  | `cost-${number}`
  | `scenario-${number}`;

export interface Total {
  label: string;
  value: string;
  part: string;
  /** Its colour key in the chart. Styled totals other than the balance also form the bar. */
  style?: SeriesStyle | undefined;
}

/** Exact values, keyed by the engine's time string. */
export type Points = Map<string, string>;

export interface Series {
  style: SeriesStyle;
  label: string;
  /** The values shown in the tooltip. */
  points: Points;
  /** The cumulative values to draw, for a stacked area. */
  top?: Points;
  /** The lower edge of a band. */
  bottom?: Points;
  /** Each value holds for the whole time since the point before it. */
  isStepped?: boolean;
  /** Omitted from the tooltip. */
  unread?: boolean;
}

/** An event marked on the time axis, such as a lump sum or a rate change. */
export interface ChartEvent {
  /** Years from the start. Only used for positioning. */
  time: number;
  label: string;
  /** Written on the chart beside its mark. */
  caption?: string;
  /** Its formatted amount or rate. */
  text(): string;
}

export interface Chart {
  name?: string;
  /** What stacked areas add up to. Defaults to the balance. */
  totalLabel?: string;
  summary: string;
  axisName: string;
  /** The axis value at the start, in years: 2026.5 for July. Ticks fall on round values. Default 0. */
  origin?: number | undefined;
  /** The label for a whole-number axis value, such as an age. Defaults to the number. */
  tick?: ((years: number) => string) | undefined;
  /** A line to draw, with its level at a time. `label` includes the figure. */
  target?: { at: (time: number) => number; label: string } | undefined;
  /** In any order. */
  events?(): ChartEvent[];
  /** The legend label for the events. Defaults to the title of the form's events section. */
  eventsName?: string;
  /** Formats a time for the tooltip. */
  moment(time: string): string;
  /** From the back of the chart to its front. @throws PlanError */
  series(): Pausable<Series[]>;
}

export interface TableRow {
  /** The formatted row header. */
  head: string;
  /** The row's end date, if the plan has dates. */
  date?: string | undefined;
  cells: string[];
  /** The detail rows that this row totals. */
  inner?: (() => TableRow[]) | undefined;
}

/** A range of schedule rows, shared by the screen, CSV and print. */
export interface Table {
  columns: { title: string; onlyInFile?: boolean }[];
  /** The title of the row header column. Defaults to the `RowLength` label. */
  headTitle?: string | undefined;
  rows: TableRow[];
  /** How many rows the whole schedule has. */
  total: number;
}

/** The schedule at one granularity, such as yearly or monthly. */
export interface RowLength {
  name: string;
  label: string;
  /** The approximate row count, available without calculating the rows. */
  count: number;
  /** @throws PlanError */
  table(first: number, size: number): Pausable<Table>;
}

export interface Schedule {
  /** The first has the fewest rows. */
  lengths: [RowLength, ...RowLength[]];
  per(frequency: Frequency): RowLength;
}

/** A figure for the screen, with the exact number for the CSV file. */
export interface Figure {
  /** The formatted value. */
  text: string;
  /** The plain decimal, if the value is a number. */
  value?: string | undefined;
  percent?: boolean;
}

/** One input or answer in the CSV file and the printout. */
export interface ExportLine extends Figure {
  label: string;
}

export interface ComparisonRow {
  name: string;
  style?: SeriesStyle;
  /** What the scenario changes. */
  note?: string;
  /** The path under which the scenario's error is found. */
  problemAt?: string;
  cells: Figure[];
  /** Every input of a scenario, for the CSV file. */
  inputs: ExportLine[];
}

export interface Comparison {
  titles: string[];
  /** The main plan and each scenario. */
  rows: ComparisonRow[];
}

/** The simulation's result. It is an estimate, calculated after the exact answer. */
export interface Odds {
  text: string;
  /** What happens in the worst tenth of the markets. */
  poorMarket?: string | undefined;
  /** The chance is too low for the answer to look like good news. */
  isDoubtful?: boolean;
  /** Describes the model and says that it is hypothetical. */
  note: string;
  fan?: Series;
}

export interface Report {
  headline: Headline;
  /** What the main figure is made of. */
  split?: Total[] | undefined;
  lines: Line[];
  /** Suggested changes, shown last. Separate because they take several times as long as the answer. */
  advice?: (() => Pausable<Line[]>) | undefined;
  odds?: (() => Pausable<Odds>) | undefined;
  assumptions: string;
  /** What the result says about an option or an event, by its path: `fee` or `flows.0`. */
  notes: Record<string, Hint>;
  totals: Total[];
  chart: Chart;
  /** A second view of the chart. Both then have a `name`. */
  otherChart?: Chart | undefined;
  schedule: () => Schedule;
  comparison: () => Comparison;
  /** Scenarios that suit the plan, the most telling first. */
  suggestions: () => Offer[];
  working: () => Pausable<Working>;
  exportData: () => ExportData;
}

/** What the CSV file and the printout have besides the schedule. */
export interface ExportData {
  inputs: ExportLine[];
  answers: ExportLine[];
  fileName: string;
}

/** A change to the form, offered as a button. */
export interface Offer {
  label: string;
  /** Values by the path of their field, such as `rate` or `flows.0.start`. */
  set?: Record<string, string>;
  /** An item to add to a list, and which of its fields to focus. */
  add?: { list: string; values: Record<string, string>; focus: string };
}

export interface Hint {
  text: string;
  fix?: Offer | undefined;
}

/** Help and hints for the form's current values. */
export interface Guidance {
  /** Help text by field name. */
  help: Record<string, string>;
  /** Likely mistakes and their fixes, by field name. */
  hints: Record<string, Hint>;
  /** For a field that another follows: the value that the follower has, where that is not the field's own. */
  followed?: Record<string, string>;
  /** Labels that suit this plan better than the usual ones, by field name. */
  labels?: Record<string, string> | undefined;
  /** What stands after a field's value, such as the same amount as a percent. */
  suffixes?: Record<string, string>;
  /** The formatted value of a field that other inputs give, to show in its place. */
  derived?: Record<string, string> | undefined;
  /** Other values to set when the visitor gives this field this value. */
  alongWith?: (name: string, value: string) => Record<string, string> | undefined;
  /** What is worked out for each scenario, and its labels, where they can differ from the plan's. */
  scenarios?: { goal: string; labels: Guidance["labels"] }[];
  /** Fields that have no meaning for this plan, and are left out of the form. */
  omitted?: string[] | undefined;
  /** Where a goal cannot be met: a word in place of the figure, such as "Never", and a way out. */
  noAnswer?: { figure?: string; offers?: Offer[] } | undefined;
}

/** Why a figure from elsewhere differs. */
export interface Reconciliation {
  text: string;
  changes: string[];
  adopt: Offer;
}

export interface Working {
  introduction: string[];
  /** Each step is a chain of equal expressions in spreadsheet syntax. */
  steps: { title: string; expressions: string[] }[];
  notes: string;
  spreadsheet: string | undefined;
  /** What kind of number the visitor's figure from elsewhere is. */
  figureKind: NumberKind;
  reconcile(figure: string): Pausable<Reconciliation>;
}
