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

/** The pipes for one of a job's tables. */
export interface TableProposal {
  /** The name of its input. */
  input: string;
  table: Table<string>;
  pipes: ChosenPipe[];
}

/** The pipes that a job chose, as they would go into the user's tables. */
export interface Proposal {
  parts: TableProposal[];
  /** Figures that a check must find again, once the pipes are in the table. */
  figures: number[];
  /** It is for empty cells alone, so nothing is replaced. */
  fillsBlanks: boolean;
}

export const countChosen = ({ parts }: Proposal): number =>
  parts.reduce((count, { pipes }) => count + pipes.length, 0);
