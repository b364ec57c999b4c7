import type { CataloguePipe } from "../engine/model/pipe.js";
import type { ChosenPipe } from "../reports/proposal.js";
import type { Row } from "../tables/rows/row.js";

/** The columns that describe a row's pipe, beside its name. */
const DESCRIBING = ["diameter", "outside", "wall", "sdr", "rating", "pressureClass"];

export const chosenPipe = (row: Row<string>, product: CataloguePipe): ChosenPipe => ({
  row,
  product,
  stale: DESCRIBING.filter((key) => row.has(key)),
});
