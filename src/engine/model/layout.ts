// From a block's dimensions to a section for each row of its crop.

/** At the first row, and at the last. It runs in a straight line between them. */
export type Span = readonly [first: number, last: number];

/** The laterals on one side of a submain. */
export interface Flank {
  length: Span;
  /** From the submain to their far ends. */
  climb: Span;
}

/** A block, or a part of one whose edges are straight. */
export interface Plot {
  rows: number;
  spacing: number;
  /** To its first row, from the inlet or from the last row before it. */
  feed: number;
  level: Span;
  near: Flank;
  opposite: Flank;
}

export interface CropRow {
  /** Of the submain, from the row before. */
  length: number;
  elevation: number;
  lateralLength: number;
  lateralSlope: number;
  oppositeLength: number;
  oppositeSlope: number;
  area: number;
}

export function rowsOfPlot({ rows, spacing, feed, level, near, opposite }: Plot): CropRow[] {
  return Array.from({ length: rows }, (_, row) => {
    const share = rows > 1 ? row / (rows - 1) : 0;
    const here = ([first, last]: Span): number =>
      share < 1 ? first + share * (last - first) : last;
    const slopeOf = ({ length, climb }: Flank): number =>
      here(length) > 0 ? here(climb) / here(length) : 0;
    return {
      length: row === 0 ? feed : spacing,
      elevation: here(level),
      lateralLength: here(near.length),
      lateralSlope: slopeOf(near),
      oppositeLength: here(opposite.length),
      oppositeSlope: slopeOf(opposite),
      area: spacing * (here(near.length) + here(opposite.length)),
    };
  });
}
