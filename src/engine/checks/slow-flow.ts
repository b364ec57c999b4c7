import type { Check } from "./check.js";
import { ownPipes } from "./state.js";

/** m/s. Millimetres under a heading of inches slow the water 645 times. */
const LEAST_LIKELY = 0.01;

/** Water that hardly moves anywhere, in any shift, is more likely a slip of units than a design. */
export const SLOW_FLOW: Check = {
  id: "slow-flow",
  severity: "doubt",
  judge(state) {
    const own = ownPipes(state);
    if (state.condition !== "rest" || state.limits.allowsSlowFlow || own.length === 0) return [];
    const { at, velocity } = own.reduce((top, pipe) => (pipe.velocity > top.velocity ? pipe : top));
    const isSlow = velocity > 0 && velocity < LEAST_LIKELY;
    return isSlow ? [{ at, value: velocity, limit: LEAST_LIKELY, condition: "running" }] : [];
  },
};
