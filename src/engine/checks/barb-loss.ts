import { isTube, type LateralKind } from "../model/lateral.js";
import { SLACK } from "../model/limits.js";
import type { Check } from "./check.js";

/** Metres. Further apart, the barbs lose little beside the tube. */
const CLOSE = 2;
/** One velocity head at each emitter. A design that passes with it needs no better figure. */
export const TRIAL_BARB_K = 1;

export const lacksBarbK = ({ barbK, spacing }: LateralKind): boolean =>
  barbK === undefined && spacing <= CLOSE + SLACK;

export const withTrialBarb = (kind: LateralKind): LateralKind =>
  lacksBarbK(kind) ? { ...kind, barbK: TRIAL_BARB_K } : kind;

/** At that K, barbs 0.3 m apart lose more than the tube, so leaving them out may hide a failure. */
export const BARB_LOSS: Check = {
  id: "barb-loss",
  severity: "doubt",
  judge({ tubes, condition }, whatIf) {
    const lacking = tubes.find(({ pipe }) => isTube(pipe) && lacksBarbK(pipe));
    if (!lacking || !whatIf || condition !== "running") return [];
    const failures = whatIf(withTrialBarb);
    if (failures?.length === 0) return [];
    const cause = failures?.[0];
    return [{ at: lacking.at, value: cause?.value ?? NaN, limit: cause?.limit ?? NaN, cause }];
  },
};
