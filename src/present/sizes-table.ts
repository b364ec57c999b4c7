import type { CataloguePipe } from "../engine/model/pipe.js";
import { headOfPressure } from "../hydraulics/water.js";
import {
  boreColumn,
  numberColumn,
  tabulate,
  textColumn,
  type ResultTable,
} from "../reports/result-table.js";
import type { UnitSystem } from "../units/unit-systems.js";

/** Sizes as a table that `readSizes` reads back, so that a user can add prices to it. */
export function sizesTable(pipes: readonly CataloguePipe[], units: UnitSystem): ResultTable {
  return tabulate("Sizes", pipes, [
    textColumn("Name", (pipe) => pipe.name),
    boreColumn("Diameter", units.diameter, 1, (pipe) => pipe.diameter),
    boreColumn("Outside diameter", units.diameter, 1, (pipe) => pipe.outside),
    boreColumn("Roughness", units.diameter, 4, (pipe) => pipe.roughness),
    numberColumn("Rating", units.pressure, 0, (pipe) => pipe.rating && headOfPressure(pipe.rating)),
  ]);
}
