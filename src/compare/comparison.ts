import { APPROXIMATIONS, type Approximation } from "../hydraulics/approximations.js";
import { POSITIVE } from "../units/bounds.js";
import { field, readQuantity } from "../tables/field.js";
import { toSI, UNITS } from "../units/units.js";
import { comparePipe, type PipeComparison } from "./compare.js";
import type { PipeSet } from "./pipe-set.js";
import { DEFAULT_TOLERANCE, scoreMethods, verdictOnMethods, type MethodScore } from "./score.js";

/** A set of pipes put through a list of methods. */
export interface Comparison {
  set: PipeSet;
  methods: readonly Approximation[];
  tolerance: number;
  rows: PipeComparison[];
  scores: MethodScore[];
  verdict: string[];
}

const TOLERANCE = field("tolerance", "ratio", "", POSITIVE);

/** A percentage as typed, with or without its sign, as a fraction. */
export function readTolerance(text: string): number {
  return toSI(readQuantity(text, TOLERANCE, UNITS.percent, "."));
}

export function compareSet(
  set: PipeSet,
  methods: readonly Approximation[] = APPROXIMATIONS,
  tolerance = DEFAULT_TOLERANCE,
): Comparison {
  const rows = set.pipes.map((pipe) => comparePipe(pipe, methods));
  const scores = scoreMethods(rows, methods);
  return {
    set,
    methods,
    tolerance,
    rows,
    scores,
    verdict: verdictOnMethods(rows, scores, tolerance),
  };
}
