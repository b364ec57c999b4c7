import { rounded } from "../../cells/words.js";
import { statesUnit } from "../../tables/field.js";
import type { Reading } from "../../tables/reading/reading.js";
import type { Row } from "../../tables/rows/row.js";
import { orIgnore } from "../../tables/settings/remedies.js";
import { toSI, UNITS } from "../../units/units.js";

/** A cell that is formatted to show 2% holds 0.02. Few slopes or CVs are as little as this, in %. */
export const LEAST_LIKELY = 0.1;
const SMALL = "Small percentages";

/** Whether a row has a number with no sign of its own, that is too large to be a fraction. */
function isPlainlyPercent<Key extends string>(row: Row<Key>, key: Key): boolean {
  return !statesUnit(row.peek(key)) && Math.abs(row.quantity(key)?.value ?? 0) >= LEAST_LIKELY;
}

/** Doubts a column of percentages that may all be fractions. */
export function doubtFractions<Key extends string>(
  rows: readonly Row<Key>[],
  key: Key,
  { isIgnored }: Reading,
): void {
  const unsigned = rows.filter(
    (row) => Math.abs(row.peekNumber(key)) > 0 && !statesUnit(row.peek(key)),
  );
  const [first] = unsigned;
  // A CSV file keeps the sign of a cell that was formatted with one.
  const isCertain =
    first?.column(key)?.choice?.meaning.includes("(") ||
    first?.column(key)?.unit === UNITS.fraction ||
    (first?.source.separator !== undefined && !first.isBare(key));
  if (!first || isCertain || isIgnored(SMALL) || unsigned.some((row) => isPlainlyPercent(row, key)))
    return;
  const { value } = first.quantity(key) ?? { value: 0 };
  const meant = rounded(100 * value);
  first.doubt(
    key,
    `it was read as ${value}%, but may mean ${meant}%. If so, ${first.orReadAs(key, `${first.column(key)?.field.label} (fraction)`)}; if not, ${orIgnore(SMALL)}.`,
  );
}

/** A slope as a fraction. With no unit, it is given in per cent. */
export function readSlope<Key extends string>(row: Row<Key>, key: Key): number | undefined {
  const quantity = row.quantity(key);
  if (!quantity) return undefined;
  const slope = toSI(
    quantity.unit === UNITS.none ? { ...quantity, unit: UNITS.percent } : quantity,
  );
  if (Math.abs(slope) > 1)
    row.fail(
      key,
      "the lateral would rise or fall by more than its own length. Give the slope in per cent.",
    );
  return slope;
}
