import type { CataloguePipe } from "../engine/model/pipe.js";
import type { Row } from "../tables/rows/row.js";
import type { Table } from "../tables/rows/table.js";

/** A pipe that was chosen for a row, which need hold only its name. */
export interface ChosenPipe {
  row: Row<string>;
  product: CataloguePipe;
  /** The keys of the cells that still describe the row's old pipe. */
  stale: string[];
}

/** The pipes that a job chose, as they would go into the user's table. */
export interface Proposal {
  table: Table<string>;
  pipes: ChosenPipe[];
  /** Figures that a check must find again, once the pipes are in the table. */
  figures: number[];
  /** It is for empty cells alone, so nothing is replaced. */
  fillsBlanks: boolean;
}
