import { productKey } from "../../catalogue/pipes.js";
import { emittersAlong, type LateralKind } from "../../engine/model/lateral.js";
import type { CataloguePipe } from "../../engine/model/pipe.js";
import { pressureOfHead } from "../../hydraulics/water.js";
import { noteOnZero } from "../../tables/cell-kinds.js";
import type { Reading } from "../../tables/reading/reading.js";
import type { Row } from "../../tables/rows/row.js";
import type { Table } from "../../tables/rows/table.js";
import { fluidOf, type Settings } from "../../tables/settings/settings.js";
import { toSI, UNITS } from "../../units/units.js";
import { doubtNominalDiameters } from "../nominal-diameters.js";
import { DEFAULT_ROUGHNESS_NOTE, hasFriction, readWall, type PipeKey } from "../pipe-columns.js";
import { readPressure } from "../pressure.js";
import { ratingInName } from "../product-names.js";
import { readBore, type PipeFinder } from "../read-bore.js";
import type { LateralKey, LateralRow } from "./lateral-columns.js";
import { doubtLayout } from "./lateral-layout.js";
import { doubtFractions, readSlope } from "./percentages.js";
import { readEmitter } from "./read-emitter.js";

/** Past this, EU is below 0. */
const MAX_CV = 1 / 1.27;

/** With no sign, 0.03 and 3 are both 3%. */
function readCv(row: LateralRow): number | undefined {
  const quantity = row.has("cv") ? row.quantity("cv") : undefined;
  if (!quantity) return undefined;
  const cv = toSI(quantity.value >= 1 ? { ...quantity, unit: UNITS.percent } : quantity);
  if (cv > MAX_CV) row.fail("cv", 'it is too large for a CV. Give it as 0.03 or as "3%".');
  return cv;
}

/** In Pa. Only a PN counts in a name, where "1 bar" is more likely the emitter's rated pressure. */
function readTubeRating(row: LateralRow, product?: CataloguePipe): number | undefined {
  const head = readPressure(row, "rating");
  const name = String(row.peek("pipe"));
  if (head !== undefined) return pressureOfHead(head);
  return !product?.isOwn && /pn\W*\d/i.test(name) ? ratingInName(name) : undefined;
}

export const nameOfKind = (row: Row<"name">, index: number): string =>
  (row.has("name") && row.text("name")) || `Lateral ${index + 1}`;

function readKind(
  row: LateralRow,
  index: number,
  settings: Settings,
  findPipe: PipeFinder,
): LateralKind {
  const { density } = fluidOf(settings);
  const tube: Row<PipeKey> = row as Row<string>;
  const wall = readWall(tube, { roughness: settings.roughness });
  const bore = readBore(tube, wall, findPipe, () => undefined);
  row.passOver("sdr", "in favour of the bore that is given");
  const spacing = row.requiredNumber("spacing");
  const length = row.has("length") ? row.number("length") : undefined;
  if (length !== undefined && emittersAlong(length, spacing) === 0)
    row.fail("spacing", "it is more than the Length, which leaves no emitter. Check their units.");
  if (row.mayBeBlank("barbK")) row.note(noteOnZero("Each Barb K"));
  return {
    name: nameOfKind(row, index),
    ...bore,
    isRoughnessAssumed: !hasFriction(wall, bore.product),
    rating: readTubeRating(row, bore.product) ?? bore.product?.rating,
    spacing,
    length,
    slope: readSlope(row, "slope") ?? 0,
    barbK: row.number("barbK"),
    ...readEmitter(row, density),
    cv: readCv(row),
    emittersPerPlant: row.has("emittersPerPlant") ? row.requiredNumber("emittersPerPlant") : 1,
  };
}

/** The kinds of lateral, for a zone with these settings. */
export type Kinds = (settings: Settings) => readonly LateralKind[];

export function readKinds(table: Table<LateralKey>, reading: Reading, findPipe: PipeFinder): Kinds {
  const { rows } = table;
  for (const row of rows) {
    doubtLayout(row, "sides");
    doubtLayout(row, "lateralCount");
    doubtFractions([row], "slope", reading);
    if (!row.isBare("cv")) doubtFractions([row], "cv", reading);
  }
  doubtNominalDiameters(table);
  const known = new Map<string, LateralKind[]>();

  function read(settings: Settings): LateralKind[] {
    const kinds = rows.map((row, index) => readKind(row, index, settings, findPipe));
    const names = kinds.map(({ name }) => productKey(name));
    const repeated = names.findIndex((name, index) => names.indexOf(name) < index);
    rows[repeated]?.fail("name", "this name is listed twice. Give each kind its own.");
    return kinds;
  }

  return (settings) => {
    const key = [fluidOf(settings).density, settings.roughness && toSI(settings.roughness)].join();
    const kinds = known.get(key) ?? read(settings);
    known.set(key, kinds);
    return kinds;
  };
}

/**
 * What a result must say of the kinds that it used.
 * @param isTogether they are judged as one block
 */
export function assumedOf(
  kinds: readonly LateralKind[],
  settings: Settings,
  isTogether = false,
): string[] {
  return [
    kinds.some(({ isRoughnessAssumed }) => isRoughnessAssumed) && DEFAULT_ROUGHNESS_NOTE,
    kinds.some(({ barbK }) => barbK === undefined) &&
      "Barb K is taken as 0 where none is given, which leaves out the loss at each emitter.",
    kinds.some(({ cv }) => cv === undefined) &&
      "CV is taken as 0 where none is given, so EU leaves out how emitters vary as made.",
    new Set(kinds.map(({ emitter }) => emitter.ratedFlow)).size > 1 &&
      isTogether &&
      "The kinds of emitter have different rated flows, and that counts towards the flow variation, CU, DU and EU.",
    settings.hazenC !== undefined &&
      kinds.some(({ hazenC }) => hazenC === undefined) &&
      "The C setting applies only to the submain. Laterals use their roughness, unless their own table has a C.",
  ].filter((note) => note !== false);
}
