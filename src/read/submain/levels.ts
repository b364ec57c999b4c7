import { rowsBetween } from "../../cells/address.js";
import { hasWord } from "../../tables/languages/vocabulary.js";
import type { SectionRow } from "./section-columns.js";

/** Metres. Levels and rises are each rounded. */
const ROUNDING = 0.05;

/** A 0 that may be a blank gives way to a Rise. */
const isLevelled = (row: SectionRow): boolean =>
  row.has("elevation") || (row.mayBeBlank("elevation") && !row.column("rise"));

/** The climb along a section, or NaN if its row does not say. Beside an Elevation it is a check. */
function readRise(row: SectionRow, length: number, hasLevels: boolean): number {
  if (!row.has("rise")) return length === 0 || !hasLevels ? 0 : NaN;
  if (!isLevelled(row)) return row.requiredNumber("rise");
  row.passOver("rise", "in favour of the Elevation");
  return row.peekNumber("rise");
}

/** Shares out the climb between two known levels among the sections that give none, by length. */
function interpolate(levels: number[], rises: number[], lengths: number[]): void {
  const known = [...levels.keys()].filter((at) => !Number.isNaN(levels[at]));
  for (const [index, start] of known.slice(0, -1).entries()) {
    const gap = rowsBetween(start, known[index + 1]);
    const climb = gap.reduce(
      (left, at) => left - (rises[at] || 0),
      levels[known[index + 1]] - levels[start],
    );
    const run = gap.reduce((sum, at) => sum + (Number.isNaN(rises[at]) ? lengths[at] : 0), 0);
    for (const at of gap.slice(0, -1))
      levels[at + 1] =
        levels[at] + (Number.isNaN(rises[at]) ? (climb * lengths[at]) / run : rises[at]);
  }
}

/** Whether the column of the inlet's level gives that of each section's start. */
export function hasStartLevels(rows: SectionRow[]): boolean {
  const starts = rows.map((row) => row.peek("inletElevation"));
  return !starts.includes(null) && new Set(starts).size > 1;
}

/** The level that is given for each section's end, on its own row or as the start of the next. */
function readEnds(rows: SectionRow[], zone: string): number[] {
  const starts = hasStartLevels(rows)
    ? rows.map((row) => row.requiredNumber("inletElevation"))
    : [];
  return rows.map((row, at) => {
    const next = starts.at(at + 1);
    if (isLevelled(row)) {
      const level = row.requiredNumber("elevation");
      if (next !== undefined && Math.abs(next - level) > ROUNDING)
        rows[at + 1].doubt(
          "inletElevation",
          "this is not the level at which the section before ends, which was used. Correct one, or give each branch its own zone.",
          zone,
        );
      return level;
    }
    if (next !== undefined || starts.length === 0 || row.has("rise")) return next ?? NaN;
    row.doubt(
      "inletElevation",
      "these were read as the levels of the sections' starts, so the last one's end is not known, and was taken as level with its start. Give it in a column headed Elevation.",
      zone,
    );
    return starts[at];
  });
}

/** Metres. No riser is taller. */
const TALLEST_RISER = 6;

/** One height for every outlet, with none for the inlet, would lift the inlet too. */
function doubtHeights([first]: SectionRow[], ends: number[], zone: string): void {
  const isEven = ends.every((end) => end === ends[0] && end > 0 && end <= TALLEST_RISER);
  if (isEven && hasWord(first.meaning("elevation"), "height"))
    first.doubt(
      "elevation",
      `this was read as level ground, with the inlet at the same height. If it is each outlet's height over the pipe, ${first.orReadAs("elevation", "Riser")}; if not, ${first.orReadAs("elevation", "Elevation")}.`,
      zone,
    );
}

/**
 * The level of the inlet, which is NaN if nothing gives it, and then that of each section's end.
 * @param inlet its level, if that is stated
 */
export function readLevels(
  rows: SectionRow[],
  lengths: number[],
  inlet: number | undefined,
  zone: string,
): number[] {
  const given = readEnds(rows, zone);
  const hasLevels = given.some(Number.isFinite);
  if (inlet === undefined) doubtHeights(rows, given, zone);
  const levels = [inlet ?? (hasLevels ? NaN : 0), ...given];
  const rises = rows.map((row, at) => readRise(row, lengths[at], hasLevels));

  for (const [at, row] of rows.entries()) {
    const reached = levels[at] + rises[at];
    if (Number.isNaN(given[at])) levels[at + 1] = reached;
    else if (row.has("rise") && Math.abs(reached - given[at]) > ROUNDING)
      row.doubt(
        "rise",
        `the Elevation was used, and this is not the climb to it from the row before. Correct one, or ${row.orIgnore("rise")}.`,
        zone,
      );
  }
  for (let at = rows.length - 1; at >= 0; at--)
    if (Number.isNaN(levels[at])) levels[at] = levels[at + 1] - rises[at];

  // Equipment at an inlet whose level is not known stands level with the first outlet, as that does.
  const firstPipe = lengths.findIndex((length) => length > 0);
  if (firstPipe > 0 && Number.isNaN(levels[firstPipe]))
    levels.fill(levels[firstPipe + 1], 1, firstPipe + 1);

  const blank = rows.find((_, at) => Number.isNaN(levels[at + 1]));
  interpolate(levels, rises, lengths);
  rows
    .find((_, at) => Number.isNaN(levels[at + 1]))
    ?.fail(
      "elevation",
      "the cell is blank, and has no level on one side to work from. Fill in the first and the last.",
    );
  blank?.note(
    "A blank Elevation is taken on the straight line between the levels either side of it, so a high point there would not be seen.",
  );
  return levels;
}
