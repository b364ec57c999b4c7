import { SLACK } from "../model/limits.js";
import type { Duty } from "../solve/network/duty.js";
import type { Check } from "./check.js";
import type { Ref } from "./state.js";

export const pumpAt = ({ pump, index }: Duty): Ref => ({ kind: "link", index, name: pump.id });

/** Beyond its points a curve is extended, as in EPANET, and the pump may not follow that. */
export const PUMP_CURVE: Check = {
  id: "pump-curve",
  severity: "doubt",
  judge: ({ pumps, condition }) =>
    pumps
      .filter(({ state }) => state === "off its curve" && condition !== "rest")
      .map((duty) => {
        const [least, most] = duty.pump.law.range;
        return { at: pumpAt(duty), value: duty.flow, limit: duty.flow < least ? least : most };
      }),
};

/** Of its one point's flow. */
const [LEAST, MOST] = [0.5, 1.5];

/** Through one point EPANET draws a curve of the usual shape, which is a guess far from that point. */
export const ONE_POINT_PUMP: Check = {
  id: "one-point-pump",
  severity: "doubt",
  judge: ({ pumps, condition }) =>
    pumps.flatMap((duty) => {
      const { pump, state, flow } = duty;
      if (condition === "rest" || state !== "running" || pump.curve?.points.length !== 1) return [];
      const share = flow / pump.law.usualFlow;
      if (share > LEAST - SLACK && share < MOST + SLACK) return [];
      const limit = (share < LEAST ? LEAST : MOST) * pump.law.usualFlow;
      return { at: pumpAt(duty), value: flow, limit };
    }),
};
