// The plain data between a mode and the views. Words are in the visitor's language. A `value` or a
// cell is a plain decimal unless it says otherwise. Whatever calls the engine is a generator.
import type { Frequency } from "@fv-calculator/engine";
import type { Pausable } from "@fv-calculator/engine/internal";

/** The one big answer, as it is shown. */
export interface Headline {
  label: string;
  figure: string;
  /** What follows the figure, such as "a month". */
  unit: string;
  part: string;
}

/** A paragraph under the answer. `part` names `figure`, a piece of the text, or else all of it. */
export interface Line {
  text: string;
  part?: string;
  figure?: string;
  /** Good to know, but not announced with every new answer. */
  aside?: boolean;
  /** Good news, which stands out. */
  tone?: "good";
  /** A line with offers is left out where the owner allows none of them. */
  offers?: Offer[];
}

/** How a sum is drawn. Each has a class of that name, which gives its colour. */
export type SeriesStyle =
  | "principal"
  | "contributions"
  | "interest"
  | "balance"
  | "paid"
  | "real"
  | "band"
  | `scenario-${number}`;

export interface Total {
  label: string;
  value: string;
  part: string;
  /** Its key to the chart. All but the balance also make up the bar. */
  style?: SeriesStyle | undefined;
}

/** Exact figures by the engine's time. */
export type Points = Map<string, string>;

export interface Series {
  style: SeriesStyle;
  label: string;
  /** What the readout says. */
  points: Points;
  /** What is drawn, where that differs: a layer lies on those below it. */
  top?: Points;
  /** The lower edge of a band. */
  bottom?: Points;
  /** The readout leaves it out. */
  unread?: boolean;
}

/** Something that happens on the way, such as a lump sum or a new rate. */
export interface ChartEvent {
  /** Years from the start. It only places the mark. */
  time: number;
  label: string;
  /** Its figure, as it is shown. */
  text(): string;
}

export interface Chart {
  summary: string;
  axisName: string;
  /** What the axis reads at the start, in years: 2026.5 for July. Ticks stand at round readings. Default 0. */
  origin?: number | undefined;
  /** The label, such as an age, for a whole reading of the axis. By default, that number. */
  tick?: ((years: number) => string) | undefined;
  /** A level to draw a line at. `label` includes the figure. */
  target?: { value: string; label: string } | undefined;
  /** In any order. */
  events?(): ChartEvent[];
  /** What the legend calls them, where they are not the visitor's life events. */
  eventsName?: string;
  /** A time on the axis, in words. */
  moment(time: string): string;
  /** From the back of the chart to its front. @throws PlanError */
  series(): Pausable<Series[]>;
}

export interface TableRow {
  /** Its name, as it is shown. */
  head: string;
  /** The day on which it closes, where the plan has dates. */
  date?: string | undefined;
  cells: string[];
  /** The shorter rows that it sums up. */
  inner?: (() => TableRow[]) | undefined;
}

/** Some rows of a schedule, as the screen, the file and paper all have them. */
export interface Table {
  columns: { title: string; onlyInFile?: boolean }[];
  /** What the heads are, where the length's label does not say. */
  headTitle?: string | undefined;
  rows: TableRow[];
  /** How many rows the whole schedule has. */
  total: number;
}

/** The schedule with rows of one length. */
export interface RowLength {
  name: string;
  label: string;
  /** About how many rows it has, known without working them out. */
  count: number;
  /** @throws PlanError */
  table(first: number, size: number): Pausable<Table>;
}

export interface Schedule {
  /** The first has the fewest rows. */
  lengths: [RowLength, ...RowLength[]];
  per(frequency: Frequency): RowLength;
}

/** An input behind the answer, or an answer, for the file and for paper. */
export interface ExportLine {
  label: string;
  /** As it is shown. */
  text: string;
  /** Where it is a number. */
  value?: string | undefined;
  percent?: boolean;
}

export interface Comparison {
  titles: string[];
  /** The main plan and each scenario, with cells as they are shown. */
  rows: { name: string; style?: SeriesStyle; note?: string; problemAt?: string; cells: string[] }[];
}

/** What simulated markets say. These are estimates, and come after the exact answer. */
export interface Odds {
  text: string;
  /** The model, and that it is hypothetical. */
  note: string;
  fan?: Series;
}

export interface Report {
  headline: Headline;
  lines: Line[];
  /** The last lines, which take several times as long as the answer. They hold offers, and no answer. */
  advice?: (() => Pausable<Line[]>) | undefined;
  odds?: (() => Pausable<Odds>) | undefined;
  assumptions: string;
  totals: Total[];
  chart: Chart;
  schedule: () => Schedule;
  comparison: () => Comparison;
  working: () => Pausable<Working>;
  exportData: () => ExportData;
}

/** What the CSV file and the printout have besides the schedule. */
export interface ExportData {
  inputs: ExportLine[];
  answers: ExportLine[];
  fileName: string;
}

/** A change to the form that is one press away. */
export interface Offer {
  label: string;
  /** Values by the name of their field. */
  set?: Record<string, string>;
  /** A new item for a list, and the field of it that takes the focus. */
  add?: { list: string; values: Record<string, string>; focus: string };
}

/** What the form says about what is in it now. */
export interface Guidance {
  /** A line under a field, by its name. */
  help: Record<string, string>;
  /** A classic slip, by the name of its field. */
  hints: Record<string, { text: string; fix: Offer }>;
}

/** Why a figure from elsewhere differs. */
export interface Reconciliation {
  text: string;
  changes: string[];
  adopt: Offer;
}

export interface Working {
  introduction: string[];
  /** In each step the expressions are equal, and are written as a spreadsheet has them. */
  steps: { title: string; expressions: string[] }[];
  notes: string;
  spreadsheet: string | undefined;
  reconcile(figure: string): Pausable<Reconciliation>;
}
