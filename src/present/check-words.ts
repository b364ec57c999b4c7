import { percent } from "../cells/words.js";
import { TRIAL_BARB_K } from "../engine/checks/barb-loss.js";
import type { CheckId, Fault } from "../engine/checks/check.js";
import { warmthFactor } from "../engine/checks/warm-plastic.js";
import { AT_REST_NAME, SLOW_FLOW_NAME } from "../read/limits.js";
import { orIgnore } from "../tables/settings/remedies.js";

/** What the words of a doubt are made from. */
interface Doubted {
  /** The worst of its kind. */
  fault: Fault;
  /** Its place, and how many more there are. */
  place: string;
  /** With their units. */
  value: string;
  limit: string;
  /** Of the water, in °C. */
  temperature?: number;
}

/** How a user hears of one check. */
interface CheckWords {
  /** What the check's figures are. */
  measure: "pressure" | "velocity" | "flow" | "time" | "share" | "number";
  /** In a row's notes. The live results of 1.1.0 search for those that it had. */
  note?: string | ((fault: Fault) => string);
  /** For a failure that is more than a note with its places and figures. */
  failure?(worst: Fault, figures: [value: string, limit: string]): string;
  /** What is amiss, and how to settle it. */
  doubt?(doubted: Doubted): string;
  /** Failures beside which, at the same place, its doubt would add nothing. */
  yieldsTo?: readonly CheckId[];
  /** The key of the column that a doubt points to. */
  column?: string;
  /** In a list of what was not checked. */
  subject?: string;
}

const either =
  (atNode: string, alongLateral: string) =>
  ({ at }: Fault): string =>
    at.kind === "lateral" ? alongLateral : atNode;

const variationWords = (of: string): CheckWords => ({
  measure: "share",
  note: `${of} variation`,
  failure({ at }, [value, limit]) {
    const weakest = at.kind === "node" ? "outlet" : `${at.isOpposite ? "opposite " : ""}lateral`;
    // A lateral by itself is on neither side, and is named already.
    const isAlone = at.kind === "lateral" && at.isOpposite === undefined;
    const place = isAlone ? "" : `, at the weakest ${weakest} (${at.name})`;
    return `${of} variation ${value} is over ${limit}${place}`;
  },
});

export const CHECK_WORDS: Record<CheckId, CheckWords> = {
  velocity: { measure: "velocity", note: "over velocity", subject: "velocity" },
  "negative-pressure": {
    measure: "pressure",
    note: ({ at }) => (at.index < 0 ? "negative pressure at the inlet" : "negative pressure"),
    subject: "pressures",
  },
  suction: { measure: "pressure", note: "too deep for suction" },
  "minimum-pressure": {
    measure: "pressure",
    note: either("under the minimum pressure", "emitter under the minimum pressure"),
    subject: "minimum pressure",
  },
  "dry-outlet": { measure: "pressure", note: either("outlet dry", "emitter dry") },
  "cut-off": { measure: "pressure", note: "cut off" },
  compensation: { measure: "pressure", note: "emitter not compensating" },
  "maximum-pressure": {
    measure: "pressure",
    note: either(
      "outlet or emitter over its max pressure",
      "lateral's inlet or emitter over its max pressure",
    ),
    subject: "max pressure",
  },
  rating: {
    measure: "pressure",
    note: either("above the pipe's rating", "lateral above the pipe's rating"),
    doubt: ({ place, value, limit }) =>
      `at rest, with nothing flowing, ${place} would have ${value} against a rating of ${limit}. Use a higher class or a lower pressure; or, if the outlets never close, ${orIgnore(AT_REST_NAME)}.`,
    yieldsTo: ["rating", "surge"],
    subject: "ratings",
  },
  surge: {
    measure: "pressure",
    note: either(
      "with surge, above the pipe's rating",
      "with surge, lateral above the pipe's rating",
    ),
    doubt: ({ place, value, limit }) =>
      `the wall or the material of ${place} is not known, so its surge could be anything up to ${value}, against a rating of ${limit}. Name its Pipe from the catalogue; or give it an Outside diameter and a Material, on its row or in your own catalogue. Or use a Usable rating of 72% in place of Surge.`,
    yieldsTo: ["rating"],
    subject: "surge",
  },
  "warm-plastic": {
    measure: "pressure",
    doubt: ({ fault, place, value, limit, temperature = NaN }) =>
      `at this Temperature, plastic pipe keeps about ${percent(warmthFactor(temperature), 2)} of its rating. So ${place} bears about ${limit}, and has ${value}${fault.surge ? " with surge" : ""}. Use a higher class, or give the maker's share as the Usable rating.`,
    yieldsTo: ["rating", "surge"],
  },
  "rated-pressure": {
    measure: "pressure",
    column: "ratedPressure",
    yieldsTo: ["dry-outlet"],
    doubt({ fault, value, limit }) {
      const isEmitter = fault.at.kind === "lateral";
      const maximum = isEmitter ? "the lateral a Max pressure" : "the Outlet's max pressure";
      const [beyond, remedy] =
        fault.value < fault.limit
          ? [`under ${limit}, which is half`, "a Minimum pressure"]
          : [`over ${limit}, which is three times`, maximum];
      return `the ${isEmitter ? "emitters" : "outlets"} run at ${value} on average: ${beyond} their Rated pressure. Check the pressures and their units; or, if that is meant, give ${remedy}.`;
    },
  },
  "barb-loss": {
    measure: "number",
    column: "barbK",
    doubt({ fault: { cause } }) {
      const note = cause && noteOn(cause);
      const fails = note ? `fails (${note})` : "fails";
      return `the lateral has no Barb K, so its emitters' barbs were taken to lose nothing. With a Barb K of ${TRIAL_BARB_K} the design ${fails}. Give the maker's Barb K (often called Kd), or 0 if there is no such loss.`;
    },
  },
  "implausible-pressure": {
    measure: "pressure",
    doubt: ({ fault, place, value }) =>
      `${place} reaches ${value}, and has no limit to check that against. Check the pressures and their units, or give it a ${fault.at.kind === "lateral" ? "Max pressure" : "Rating"}.`,
  },
  "implausible-velocity": {
    measure: "velocity",
    doubt: ({ place, value }) =>
      `the water runs at ${value} in ${place}. Check its bore, the flows and their units, or give a Max velocity.`,
  },
  "pressure-variation": variationWords("pressure"),
  "flow-variation": variationWords("flow"),
  supply: {
    measure: "pressure",
    failure: ({ condition }, [value, limit]) =>
      condition === "flushing"
        ? `flushing needs more pressure at the inlet than it can have (${value} against ${limit})`
        : `its Minimum pressure needs more than the Inlet pressure (${value} against ${limit})`,
  },
  "max-supply": { measure: "flow", note: "over its Max supply" },
  "valve-setting": {
    measure: "pressure",
    note: "cannot hold its Setting",
    failure: ({ at }, [value, limit]) =>
      `PSV "${at.name}" would have to throttle to hold its Setting (${value} against ${limit}), so the nodes beyond it cannot have their Demand`,
  },
  "flow-limit": {
    measure: "flow",
    note: "over its Flow limit",
    failure: ({ at }, [value, limit]) =>
      `the nodes beyond FCV "${at.name}" draw more than its Flow limit (${value} against ${limit})`,
  },
  "loss-curve": {
    measure: "flow",
    column: "curve",
    doubt: ({ fault, value, limit }) =>
      `"${fault.at.name}" passes ${value}, and its curve ends at ${limit}, so its loss is a guess. Add points that cover that flow, or choose a larger one.`,
  },
  "backward-breaker": {
    measure: "flow",
    column: "setting",
    doubt: ({ fault }) =>
      `the water runs backward through PBV "${fault.at.name}", and gains its Setting there, as in EPANET. No real valve does that. Exchange its From and To.`,
  },
  sizes: {
    measure: "number",
    failure: (_, [value, limit]) => `${value} sizes, against a limit of ${limit}`,
  },
  hours: {
    measure: "time",
    note: "runs for more than the Hours available",
    subject: "run time",
    failure: ({ at }, [value, limit]) =>
      `${at.kind === "shift" ? "the shifts need" : "it needs"} ${value} a day, and there ${limit === "1 h" ? "is" : "are"} only ${limit}`,
  },
  "pump-curve": {
    measure: "flow",
    column: "curve",
    doubt: ({ fault }) =>
      `pump "${fault.at.name}" runs off its curve, which was extended to reach its flow. Add points that cover that flow, or choose another pump.`,
  },
  "one-point-pump": {
    measure: "flow",
    column: "curve",
    doubt({ fault, value, limit }) {
      const beyond =
        fault.value < fault.limit
          ? `under ${limit}, which is half`
          : `over ${limit}, which is 1.5 times`;
      return `pump "${fault.at.name}" runs at ${value}: ${beyond} the flow of its curve's one point. Its head there is a guess. Add more points from the maker's curve.`;
    },
  },
  "at-rest": {
    measure: "pressure",
    subject: "pressure at rest",
    column: "power",
    doubt: () =>
      "a Power does not say what head the pump gives against closed valves, so the pipes' ratings were not checked at rest. Give it a Curve.",
  },
  "slow-flow": {
    measure: "velocity",
    doubt: ({ fault }) =>
      `the top velocity is under ${fault.limit} m/s, which looks like a slip of units. Check those of the diameters and the flows, or ${orIgnore(SLOW_FLOW_NAME)}.`,
  },
};

export function noteOn(fault: Fault): string | undefined {
  const { note } = CHECK_WORDS[fault.check];
  const text = typeof note === "function" ? note(fault) : note;
  // A flushing main is named as a shift is.
  return text && fault.condition === "flushing" && !fault.shift ? `in flushing, ${text}` : text;
}
