import { coverageOf, type Check } from "./check.js";
import { pumpAt } from "./pumps.js";
import { ownPipes, type PipeState } from "./state.js";

/**
 * Whether the ratings could be judged at rest at all. A constant power says nothing of the head
 * against closed valves, and a zone whose outlets never close is not judged then.
 */
export const AT_REST: Check = {
  id: "at-rest",
  severity: "doubt",
  judge({ pumps, pipes, condition }) {
    const isUnknown = ({ pipe, pressure }: PipeState): boolean =>
      pipe.rating !== undefined && Number.isNaN(pressure);
    if (condition !== "rest" || !pipes.some(isUnknown)) return [];
    const stalled = pumps.filter(({ state }) => state === "stalled");
    return stalled.map((duty) => ({ at: pumpAt(duty), value: NaN, limit: NaN }));
  },
  coverage: (state) => coverageOf(ownPipes(state), () => state.comesToRest !== "never"),
};
