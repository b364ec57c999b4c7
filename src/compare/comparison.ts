import { APPROXIMATIONS, type Approximation } from "../hydraulics/approximations.js";
import { readMethod, readMethods } from "../tables/settings/methods.js";
import { readSetting, type TypedSettings } from "../tables/settings/settings.js";
import { DEFAULT_TOLERANCE, readTolerance } from "../tables/settings/tolerance.js";
import { comparePipe, type PipeComparison } from "./compare.js";
import type { PipeSet } from "./pipe-set.js";
import { scoreMethods, verdictOnMethods, type MethodScore } from "./score.js";

/** A set of pipes put through a list of methods. */
export interface Comparison {
  set: PipeSet;
  methods: readonly Approximation[];
  /** The method on the Moody diagram and the error map. */
  featured: Approximation;
  tolerance: number;
  rows: PipeComparison[];
  scores: MethodScore[];
  verdict: string[];
}

export function compareSet(set: PipeSet, typed: TypedSettings): Comparison {
  const named = readSetting(typed.methods, (cell) => readMethods([cell])) ?? [];
  const methods = named.length > 0 ? named : APPROXIMATIONS;
  const tolerance = readSetting(typed.tolerance, readTolerance) ?? DEFAULT_TOLERANCE;
  const rows = set.pipes.map((pipe) => comparePipe(pipe, methods));
  const scores = scoreMethods(rows, methods);
  return {
    set,
    methods,
    featured: readSetting(typed.chart, readMethod) ?? methods[0],
    tolerance,
    rows,
    scores,
    verdict: verdictOnMethods(rows, scores, tolerance),
  };
}
