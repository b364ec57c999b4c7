import { productKey } from "../../catalogue/pipes.js";
import { quote } from "../../cells/cell.js";
import { didYouMean, listOf, nameKey } from "../../cells/words.js";
import { lateralOf, type Lateral, type LateralKind } from "../../engine/model/lateral.js";
import { isWord } from "../../tables/languages/vocabulary.js";
import type { BlockKey, BlockRow } from "./block-columns.js";
import { doubtLayout } from "./lateral-layout.js";
import { readSlope } from "./percentages.js";

const BLANK_AS_ZERO = "desktop Excel may pass a blank cell as 0";
const DETAILS = ["lateralLength", "lateralSlope", "oppositeLength", "oppositeSlope"] as const;

/** Undefined where the section has no lateral. */
function lateralKindOf(row: BlockRow, kinds: readonly LateralKind[]): LateralKind | undefined {
  if (row.hasDash("lateral")) return undefined;
  const names = kinds.map(({ name }) => name);
  if (!row.has("lateral")) {
    if (kinds.length > 1)
      row.fail(
        "lateral",
        `there are several kinds of lateral. Under "Lateral", name one such as ${quote(names[0])}, or type "-" for none.`,
      );
    return kinds[0];
  }
  const typed = row.requiredText("lateral");
  const named = kinds.find(({ name }) => productKey(name) === productKey(typed));
  if (named || isWord(nameKey(typed), "none")) return named;
  return row.fail(
    "lateral",
    `${quote(typed)} is not among the laterals. ${didYouMean(typed, names) ?? `They are ${listOf(names.map(quote))}.`} Type "-" for none.`,
  );
}

function lengthOf(row: BlockRow, kind: LateralKind): number {
  if (row.has("lateralLength")) return row.requiredNumber("lateralLength");
  // Left and right are alike, so a blank on either side is no lateral.
  if (row.column("lateralLength")?.term === "Left length" && row.has("oppositeLength")) return 0;
  const isZero = row.mayBeBlank("lateralLength");
  const mayMeanNone = isZero || row.hasDash("lateralLength");
  const remedy = 'Type the length, or "0 m" for none.';
  if (kind.length === undefined) {
    if (!mayMeanNone)
      row.fail("lateralLength", `${quote(kind.name)} has no Length. Give one there, or here.`);
    if (isZero)
      row.doubt("lateralLength", `this 0 was taken as no lateral, but ${BLANK_AS_ZERO}. ${remedy}`);
    return 0;
  }
  if (mayMeanNone)
    row.doubt(
      "lateralLength",
      `this was taken as a blank, and so as the Length of its kind, but may mean no lateral. ${remedy}`,
    );
  return kind.length;
}

/** @param usual what a blank means */
function slopeOf(row: BlockRow, key: BlockKey, usual: number): number {
  if (row.mayBeBlank(key) && usual !== 0)
    row.doubt(
      key,
      `this 0 was taken as level, but ${BLANK_AS_ZERO}. Type "-" for a blank, or "0 percent" for level.`,
    );
  return readSlope(row, key) ?? usual;
}

/** The laterals at the end of a section. One that is shorter than a spacing has no emitter. */
export function readLaterals(row: BlockRow, kinds: readonly LateralKind[]): Lateral[] {
  const kind = lateralKindOf(row, kinds);
  if (row.peekNumber("oppositeLength") > 0)
    row.passOver("sides", "in favour of the Opposite length");
  else doubtLayout(row, "sides");
  doubtLayout(row, "lateralCount");
  if (!kind) {
    if (row.peekNumber("oppositeLength") > 0)
      row.doubt(
        "oppositeLength",
        'this was not used, as the section has no lateral. For the opposite side alone, name its kind, and give a Lateral length of "0 m".',
      );
    for (const key of DETAILS) row.passOver(key, "where there is no lateral");
    return [];
  }
  const first = lateralOf(kind, lengthOf(row, kind), slopeOf(row, "lateralSlope", kind.slope));
  const length = row.number("oppositeLength") ?? 0;
  if (length === 0 && row.has("oppositeSlope") && !row.column("oppositeLength"))
    row.doubt("oppositeSlope", "this was not used, as there is no Opposite length. Add one.");
  if (length === 0) row.passOver("oppositeSlope", "where there is no lateral");
  const slope = length > 0 ? slopeOf(row, "oppositeSlope", 0 - first.slope) : 0;
  const both = [first, lateralOf(kind, length, slope, true)];
  if (both.some((lateral) => lateral.length > 0 && lateral.count === 0))
    row.note("A lateral that is shorter than its Spacing has no emitter, and is left out.");
  return both.filter(({ count }) => count > 0);
}
