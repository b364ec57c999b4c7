import { coverageOf, type Check, type Fault } from "./check.js";

/** Seconds. It is more than the solvers' error in a day's flow. */
const TIME_SLACK = 0.01;

/** A design that cannot apply a day's Water need within the Hours available falls behind for good. */
export const HOURS: Check = {
  id: "hours",
  severity: "fail",
  judge({ periods = [], limits: { hours: limit = Infinity } }) {
    const value = periods.reduce((sum, { time = 0 }) => sum + time, 0);
    const [longest] = periods.toSorted((a, b) => (b.time ?? 0) - (a.time ?? 0));
    return value > limit + TIME_SLACK ? [{ at: longest.at, value, limit }] : [];
  },
  coverage: ({ periods = [], limits }) =>
    coverageOf(periods, ({ time }) => limits.hours === undefined || time !== undefined),
};

/** No choice of pipe mends such a fault. */
export const isOfTime = ({ check }: Fault): boolean => check === HOURS.id;
