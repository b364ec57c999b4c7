import { countOf } from "../../cells/words.js";
import type { Shift } from "../../engine/judge/shift.js";
import { SLACK } from "../../engine/model/limits.js";
import { draws } from "../../engine/model/network.js";
import { dutiesOf, type Duty } from "../../engine/solve/network/duty.js";
import type { TabledMain } from "../../read/network/read-network.js";
import { shown } from "../../reports/quantities.js";
import { AS_READ } from "../faults.js";
import { hasLimits, notCheckedInMain, provisoOf } from "./coverage.js";
import { dutyNote } from "./duty-wording.js";
import { describeFailures, isUnderSuction, pressureIn, quoted } from "./fault-wording.js";
import { hasShifts, inShifts } from "./shift-wording.js";
import { resultOfShifts, type MainOutcome, type SolvedMain } from "./outcome.js";
import { pumpingInWords } from "./pumping.js";
import { sizingInWords } from "./sizing-wording.js";

/** More failing shifts than this are only named. */
const MOST_DESCRIBED = 4;

/** The limits that some shifts break, and those that are broken at rest. */
export function failuresInWords(
  { main, rest, day, flushes }: SolvedMain,
  shifts: readonly Shift[],
): string[] {
  const failing = [...shifts, ...flushes].filter((shift) => shift.failures.length > 0);
  const others = failing.slice(MOST_DESCRIBED).map(({ name }) => name);
  return [
    ...failing
      .slice(0, MOST_DESCRIBED)
      .map(
        (shift) =>
          `Fails${inShifts(main, [shift.name])}: ${describeFailures(shift.failures, main)}.`,
      ),
    ...(others.length > 0 ? [`Fails${inShifts(main, others)} too.`] : []),
    ...(rest.failures.length > 0
      ? [`Fails at rest: ${describeFailures(rest.failures, main)}.`]
      : []),
    ...(day.failures.length > 0 ? [`Fails on time: ${describeFailures(day.failures, main)}.`] : []),
  ];
}

export function spareInWords({ main, shifts }: SolvedMain): string[] {
  const judged = shifts.filter(({ sparePressure }) => sparePressure !== undefined);
  const [least] = judged.sort((a, b) => (a.sparePressure ?? 0) - (b.sparePressure ?? 0));
  if (!least) return [];
  const { sparePressure: spare = 0, worstNode, flow, name } = least;
  const where = `at "${main.nodes[worstNode].id}"${inShifts(main, [name])}, with ${shown(flow, main.units.flow)} drawn`;
  if (spare < -SLACK) return [`It lacks ${pressureIn(main, -spare, 3)} ${where}.`];
  // A pump that is to be chosen leaves none.
  if (least.chosen?.head) return [];
  const [tightest] = judged.sort((a, b) => a.headInHand - b.headInHand);
  const inHand = `${pressureIn(main, tightest.headInHand, 3)}${inShifts(main, [tightest.name])}`;
  return [
    `The least spare pressure is ${pressureIn(main, spare < SLACK ? 0 : spare, 3)}, ${where}.`,
    ...(tightest.headInHand > spare + SLACK
      ? [`Counting the head that the PRVs throttle away, the smallest margin is ${inHand}.`]
      : []),
  ];
}

/** What a reader must know of some shifts, though it fails nothing. */
export function remarksOn({ main }: SolvedMain, shifts: readonly Shift[]): string[] {
  const isAmiss = (duty: Duty): boolean => duty.state !== "closed" && dutyNote(duty, main) !== "";
  const amiss = dutiesOf(main, shifts).filter(isAmiss);
  const isFirstOfItsKind = (duty: Duty): boolean =>
    duty === amiss.find(({ pump, state }) => pump === duty.pump && state === duty.state);
  const inWords = (duty: Duty): string =>
    `Pump "${duty.pump.id}"${inShifts(main, [duty.shift.name])}: ${dutyNote(duty, main)}.`;
  const nodesWhere = (test: (shift: Shift, at: number) => boolean): TabledMain["nodes"] =>
    main.nodes.filter((_, at) => shifts.some((shift) => test(shift, at)));
  const idle = nodesWhere(
    ({ heads, nodes }, at) =>
      Number.isNaN(heads[at]) && nodes[at].demand === 0 && !draws(nodes[at]),
  );
  const sucked = nodesWhere(({ points }, at) => isUnderSuction(points[at]));
  return [
    ...amiss.filter(isFirstOfItsKind).map(inWords),
    ...(idle.length > 0 ? [`Cut off, and so with no head: ${quoted(idle)}.`] : []),
    ...(sucked.length > 0 ? [`Under suction at ${quoted(sucked)}: check the pump's NPSH.`] : []),
  ];
}

export const inEveryShift = ({ shifts }: SolvedMain): string =>
  ["", " in both shifts"][shifts.length - 1] ?? ` in all ${shifts.length} shifts`;

function headlineInWords(outcome: MainOutcome): string[] {
  const { main, shifts } = outcome;
  const when = inEveryShift(outcome);
  const proviso = provisoOf(outcome);
  switch (resultOfShifts(outcome)) {
    case "fail":
      return failuresInWords(outcome, shifts);
    case "check":
      return [`Check: it meets its limits${when}, ${AS_READ}.`];
    default:
      return hasLimits(main)
        ? [`Passes${when}${proviso ? `, ${proviso}` : ""}.`]
        : [
            `Solved: ${countOf(main.links.length, "link")} and ${countOf(main.nodes.length, "node")}.`,
          ];
  }
}

export const shownInWords = ({ main, shown: { name } }: SolvedMain): string[] =>
  hasShifts(main)
    ? [`The figures are for shift ${name}${main.chosenShift === undefined ? ", the worst" : ""}.`]
    : [];

/** The conclusion, in plain sentences. */
export function verdictInWords(outcome: MainOutcome): string[] {
  const { shifts, sizing } = outcome;
  return [
    ...headlineInWords(outcome),
    ...(sizing ? sizingInWords(sizing, outcome) : []),
    ...spareInWords(outcome),
    ...pumpingInWords(outcome),
    ...remarksOn(outcome, shifts),
    ...notCheckedInMain(outcome),
  ];
}
