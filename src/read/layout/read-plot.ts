import type { Plot, Flank, Span } from "../../engine/model/layout.js";
import { readSlope } from "../submain/percentages.js";
import type { PlotKey, PlotRow } from "./plot-columns.js";

/** Metres. Levels are rounded. */
const ROUNDING = 0.05;

const SIDES = {
  near: {
    lengths: ["rowLength", "lastRowLength"],
    levels: ["firstEndLevel", "lastEndLevel"],
    slope: "lateralSlope",
  },
  opposite: {
    lengths: ["oppositeLength", "lastOppositeLength"],
    levels: ["firstOppositeLevel", "lastOppositeLevel"],
    slope: "oppositeSlope",
  },
} as const;

export const END_LEVELS = [...SIDES.near.levels, ...SIDES.opposite.levels];

/**
 * Desktop Excel may pass a blank as 0, which would end a block in a point or drop it to the datum.
 * @param blank what a blank means
 */
function figureOr(row: PlotRow, key: PlotKey, blank: number): number {
  if (row.mayBeBlank(key) && blank !== 0)
    row.doubt(
      key,
      'this was taken as 0, but desktop Excel may pass a blank cell as 0. Type "-" for a blank, or "0 m".',
    );
  return row.number(key) ?? blank;
}

/** Beside other levels, a First level of 0 is their mark, and no blank. */
export const hasLevels = (row: PlotRow): boolean =>
  row.has("firstLevel") ||
  row.has("lastLevel") ||
  (row.mayBeBlank("firstLevel") && END_LEVELS.some((key) => row.has(key)));

/** @param usual the slope of its laterals, if its row gives neither that nor their levels */
function readSide(row: PlotRow, side: keyof typeof SIDES, level: Span, usual = 0): Flank {
  const { lengths, levels, slope: slopeKey } = SIDES[side];
  const first = side === "near" ? row.requiredNumber(lengths[0]) : figureOr(row, lengths[0], 0);
  const length: Span = [first, figureOr(row, lengths[1], first)];
  const slope = row.has(slopeKey) ? readSlope(row, slopeKey) : undefined;
  const given = levels.filter((key) => row.has(key));
  if (given.length > 0 && slope !== undefined)
    row.fail(
      slopeKey,
      "the levels of the laterals' ends give their slope. Clear one or the other.",
    );
  if (given.length > 0 && Math.max(...length) === 0)
    row.doubt(given[0], "this was not used, as no laterals are on that side. Give their length.");
  if (given.length === 1)
    row.note("A corner with no level is taken as level with the submain beside it.");

  const [start, end] = levels.map((key, at) => {
    const blank = level[at] + (given.length > 0 ? 0 : (slope ?? usual) * length[at]);
    const climb = figureOr(row, key, blank) - level[at];
    if (Math.abs(climb) > length[at] + ROUNDING && Math.max(...length) > 0)
      row.fail(
        key,
        "it is further above or below the submain than the lateral is long. Give all the levels from one datum, with the submain's own as First level and Last level.",
      );
    return climb;
  });
  return { length, climb: [start, end] };
}

/** @param around the level of the ground, if its row has none */
export function readPlot(row: PlotRow, around: number): Plot {
  const [rows, spacing] = [row.requiredNumber("rows"), row.requiredNumber("rowSpacing")];
  if (!Number.isInteger(rows))
    row.fail("rows", `${rows} is not a count of rows. Give a whole number.`);
  const first = figureOr(row, "firstLevel", around);
  const level: Span = [first, figureOr(row, "lastLevel", first)];
  if (rows > 1 && Math.abs(level[1] - level[0]) > (rows - 1) * spacing)
    row.fail(
      "lastLevel",
      "the submain would rise or fall by more than its own length. Check the levels and their unit.",
    );
  const near = readSide(row, "near", level);
  // As in a submain's table, a slope carries on across the submain.
  const across = row.has("lateralSlope") ? -Number(readSlope(row, "lateralSlope")) : 0;
  const opposite = readSide(row, "opposite", level, across);
  if (Math.max(...near.length, ...opposite.length) === 0)
    row.fail("rowLength", "the rows have no length. Give one.");
  return { rows, spacing, feed: figureOr(row, "feedLength", spacing), level, near, opposite };
}
