/** A table as text. The first cell of a row is its heading. */
export interface Table {
  caption: string;
  head: string[];
  rows: string[][];
}
