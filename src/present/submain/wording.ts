import { countOf, listOf } from "../../cells/words.js";
import type { WorstEmitter } from "../../engine/judge/worst-emitter.js";
import { followsPressure, knowsPressure } from "../../engine/model/zone.js";
import { PRESSURES_UNCHECKED } from "../../read/submain/read-zone.js";
import type { Overall } from "../../reports/overall.js";
import { AS_GIVEN, shown } from "../../reports/quantities.js";
import { verdictOf, type Verdict } from "../../tables/account/account.js";
import { noteOn } from "../check-words.js";
import { AS_READ, failureClauses, IN_DOUBT, type Placing } from "../faults.js";
import { notCheckedInBrief, notCheckedInWords } from "../unchecked.js";
import { wateringInWords } from "../water.js";
import { flushingInWords, flushingOf } from "./flushing.js";
import {
  omissionsIn,
  resultOfZone,
  shownInZone,
  type SubmainOutcome,
  type ZoneOutcome,
} from "./outcome.js";
import { obstaclesOf } from "./sizing-wording.js";

/** For the end of a title. */
export const ofZone = ({ zone }: ZoneOutcome, { zones }: SubmainOutcome): string =>
  zones.length > 1 ? `, zone ${zone.name}` : "";

/** A block's lateral that has its worst emitter. */
export function nameOfWorst({ zone, worst }: ZoneOutcome): string {
  const { section, state } = worst as WorstEmitter;
  return `the ${state.lateral.isOpposite ? "opposite " : ""}lateral of section ${zone.sections[section].name}`;
}

export function placeOfWorst(solved: ZoneOutcome, { units }: SubmainOutcome): string {
  const { distance } = solved.worst as WorstEmitter;
  return `${shown(distance, units.length)} along ${nameOfWorst(solved)}`;
}

function describeWorst(solved: ZoneOutcome, outcome: SubmainOutcome): string[] {
  const { zone, worst } = solved;
  if (!worst) return [];
  const pressure = shown(worst.pressure, outcome.pressureUnit, zone.fluid.density);
  const run =
    worst.longestRun && shown(worst.longestRun, outcome.units.length, undefined, AS_GIVEN);
  return [
    `The worst emitter is ${placeOfWorst(solved, outcome)}. It has ${pressure}.`,
    ...(run
      ? [`Even by itself, at this inlet pressure, that lateral fails if it is longer than ${run}.`]
      : []),
  ];
}

export const FAILS = "Fails:";

const inSections: Placing = (faults, figures) => {
  const names = [...new Map(faults.map(({ at }) => [at.index, at.name])).values()];
  const [worst] = faults;
  if (names.length === 1 && worst.at.index < 0) return `${noteOn(worst)} (${figures})`;
  const places = `${countOf(names.length, "section")} (${listOf(names, "and", 3)})`;
  // The inlet is one of the places, and needs no mention of its own.
  const note = noteOn(faults.find(({ at }) => at.index >= 0) ?? worst);
  return `${note} in ${places}, ${names.length > 1 ? "at worst" : "with"} ${figures}`;
};

/** Why a zone fails, or nothing if it is within its limits. */
export function faultsOf(solved: ZoneOutcome, outcome: SubmainOutcome): string[] {
  const { zone, failures } = solved;
  if (failures.length === 0) return [];
  const clauses = failureClauses(failures, shownInZone(zone, outcome), inSections);
  return [
    `${FAILS} ${clauses.join("; ")}.`,
    ...describeWorst(solved, outcome),
    ...obstaclesOf(solved, outcome),
  ];
}

const FIXED_OUTFLOWS =
  "Outflows are fixed, so Flow variation, CU and DU only repeat what was entered. Give the Outlet's rated pressure to have them follow the pressure.";

export const HYDRAULIC_ONLY =
  "CU and DU are hydraulic only: they count how pressure changes the outlets' flows, and not how outlets differ as made, clog or overlap.";

/** @param isFirst what holds for every zone is said for one */
export const notesOnEvenness = ({ zone }: ZoneOutcome, isFirst: boolean): string[] =>
  followsPressure(zone) ? (isFirst ? [HYDRAULIC_ONLY] : []) : [FIXED_OUTFLOWS];

export function having(outcome: SubmainOutcome, result: Verdict): ZoneOutcome[] {
  return outcome.zones.filter((zone) => resultOfZone(zone, outcome) === result);
}

export function provisoOn(zones: readonly ZoneOutcome[]): string | undefined {
  return zones.every(({ zone }) => knowsPressure(zone)) ? undefined : "on velocity alone";
}

/** Beside a failure it would only be in the way. */
export const notCheckedIn = (zones: readonly ZoneOutcome[]): string[] =>
  notCheckedInWords(omissionsIn(zones.filter(({ failures }) => failures.length === 0)));

export function overallOfZones(outcome: SubmainOutcome): Overall {
  const { zones, account } = outcome;
  const isWithinLimits = zones.every(({ failures }) => failures.length === 0);
  return {
    result: verdictOf(isWithinLimits, account),
    proviso: provisoOn(zones),
    notChecked: notCheckedInBrief(omissionsIn(zones)),
  };
}

function caveatsOn({ zones }: SubmainOutcome): string[] {
  const unchecked = zones.filter(({ zone }) => !knowsPressure(zone)).map(({ zone }) => zone.name);
  if (unchecked.length === 0) return [];
  const names = unchecked.length === zones.length ? "" : ` (${listOf(unchecked)})`;
  return [PRESSURES_UNCHECKED + names];
}

const TIMED_APART =
  "Each zone's run time is judged by itself. Only a scheme checks that its shifts fit in one day.";

/** The verdict on a scheme of several zones, without each zone's faults. */
export function headlineOf(outcome: SubmainOutcome): string[] {
  const doubted = having(outcome, "check").map(({ zone }) => `"${zone.name}"`);
  const toCheck = `Check ${listOf(doubted)}: each meets its limits, ${AS_READ}.`;
  return [
    `${having(outcome, "pass").length} of ${outcome.zones.length} zones pass.`,
    ...(doubted.length > 0 ? [toCheck] : []),
    ...caveatsOn(outcome),
    ...(outcome.zones.some(({ summary }) => summary.runTime) ? [TIMED_APART] : []),
    ...notCheckedIn(outcome.zones),
  ];
}

export const flushingOfZone = (solved: ZoneOutcome, outcome: SubmainOutcome): string[] =>
  flushingInWords(flushingOf(solved), solved.zone.flush, shownInZone(solved.zone, outcome), true);

/** The verdict on one zone. */
export function verdictOnZone(zone: ZoneOutcome, outcome: SubmainOutcome): string[] {
  const isChecked = knowsPressure(zone.zone);
  const sentences: Record<Verdict, string[]> = {
    fail: faultsOf(zone, outcome),
    check: [IN_DOUBT],
    pass: [
      isChecked
        ? `Passes: the ${zone.laterals ? "block" : "submain"} is within its limits.`
        : "Passes on velocity alone.",
    ],
  };
  return [
    ...sentences[resultOfZone(zone, outcome)],
    ...wateringInWords(zone.summary, outcome.units),
    ...flushingOfZone(zone, outcome),
    ...(isChecked ? notCheckedIn([zone]) : [PRESSURES_UNCHECKED]),
  ];
}

function faultsByZone(outcome: SubmainOutcome): string[] {
  return having(outcome, "fail").map(
    (zone) => `Zone "${zone.zone.name}". ${faultsOf(zone, outcome).join(" ")}`,
  );
}

export function verdictOn(outcome: SubmainOutcome): string[] {
  if (outcome.zones.length === 1) return verdictOnZone(outcome.zones[0], outcome);
  return headlineOf(outcome).toSpliced(1, 0, ...faultsByZone(outcome));
}
