// A plain "Diameter" is read as the bore, but pipe is sold by its outside diameter.

import { materialIn } from "../catalogue/materials.js";
import { findPipe, isStandardOutside } from "../catalogue/pipes.js";
import { textOf } from "../tables/cell-kinds.js";
import type { Row } from "../tables/rows/row.js";
import type { Table } from "../tables/rows/table.js";
import { UNITS } from "../units/units.js";
import { namesProduct } from "./product-names.js";

/** Millimetres. Tube up to this size is not in the catalogue. */
const WIDEST_TUBE = 25;

const textsOn = ({ source, index }: Row<string>): string[] =>
  source.cells[index].map(textOf).filter(Boolean);

/** As in "Dripline 16 mm". */
function isInName(row: Row<string>): boolean {
  const names = [String(row.peek("name")), ...textsOn(row).filter(namesProduct)];
  const size = String(Number(String(row.peek("diameter")).replace(",", ".")));
  return names.some((name) => /\p{L}/u.test(name) && name.split(/[^\d.]+/).includes(size));
}

function looksNominal(row: Row<string>): boolean {
  const diameter = row.peekNumber("diameter");
  const millimetres = Number((1000 * diameter).toFixed(6));
  // An inch size's outside may be a metric pipe's bore, as 101.6 mm is.
  if (
    !Number.isInteger(millimetres) &&
    row.column("diameter")?.unit !== UNITS.in &&
    !row.has("wall")
  )
    return false;
  return (
    isStandardOutside(diameter) || (Number.isInteger(millimetres) && millimetres <= WIDEST_TUBE)
  );
}

/** Whether something beside the Diameter says that it is what the pipe is sold as. */
function isSoldSo(row: Row<string>): boolean {
  if (row.has("outside") || findPipe(String(row.peek("pipe")))) return false;
  const isPlastic = textsOn(row).some((text) => ["PVC", "PE"].includes(materialIn(text) ?? ""));
  return isPlastic || isInName(row) || ["wall", "sdr", "pressureClass"].some((key) => row.has(key));
}

export function doubtNominalDiameters({ parts }: Table<string>): void {
  for (const { layout, rows } of parts) {
    const given = rows.filter((row) => row.peekNumber("diameter") > 0);
    if (layout.columns.diameter?.term !== "Diameter" || layout.columns.diameter.choice) continue;
    const first = given.every(looksNominal) ? given.find(isSoldSo) : undefined;
    if (!first) continue;
    const outside = first.orReadAs("diameter", "Outside diameter");
    const needsWall = !first.has("wall") && !first.has("sdr");
    first.doubt(
      "diameter",
      `this was read as the bore, but looks like the outside diameter that the pipe is sold by. If it is the bore, ${first.orReadAs("diameter", "Inside diameter")}; if not, ${needsWall ? "give each Wall or SDR, and " : ""}${outside}.`,
    );
  }
}
