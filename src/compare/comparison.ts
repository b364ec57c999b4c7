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
  /** Those that get a Moody diagram and an error map: the Chart, or else the Methods, or the first. */
  featured: readonly Approximation[];
  /** Those on the chart of errors: the Methods, or else the Chart, or else all. */
  plotted: readonly Approximation[];
  tolerance: number;
  rows: PipeComparison[];
  scores: MethodScore[];
  verdict: string[];
}

export function compareSet(set: PipeSet, typed: TypedSettings): Comparison {
  const named = readSetting(typed.methods, (cell) => readMethods([cell])) ?? [];
  const methods = named.length > 0 ? named : APPROXIMATIONS;
  const charted = readSetting(typed.chart, readMethod);
  const tolerance = readSetting(typed.tolerance, readTolerance) ?? DEFAULT_TOLERANCE;
  const rows = set.pipes.map((pipe) => comparePipe(pipe, methods));
  const scores = scoreMethods(rows, methods);
  return {
    set,
    methods,
    featured: charted ? [charted] : methods.slice(0, named.length || 1),
    plotted: charted && named.length === 0 ? [charted] : methods,
    tolerance,
    rows,
    scores,
    verdict: verdictOnMethods(rows, scores, tolerance),
  };
}
