import type { Check } from "./check.js";

/** The designer's own limit on different bores, since each needs its own fittings. */
export const SIZES: Check = {
  id: "sizes",
  severity: "fail",
  judge({ pipes, condition, limits: { sizes: limit = Infinity } }) {
    if (condition !== "running" || pipes.length <= limit) return [];
    const value = new Set(pipes.map(({ pipe }) => pipe.diameter)).size;
    return value > limit ? [{ at: pipes[0].at, value, limit }] : [];
  },
};
