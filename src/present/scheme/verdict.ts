import { countOf, listOf } from "../../cells/words.js";
import type { NotChecked } from "../../engine/checks/judge.js";
import type { Overall } from "../../reports/overall.js";
import { shown, shownAsNeed } from "../../reports/quantities.js";
import { AS_READ } from "../faults.js";
import { PUMP_TO_CHOOSE } from "../network/coverage.js";
import { describeFailures } from "../network/fault-wording.js";
import { pumpingInWords } from "../network/pumping.js";
import { inShifts } from "../network/shift-wording.js";
import { failuresInWords, inEveryShift, remarksOn, spareInWords } from "../network/verdict.js";
import type { ZoneOutcome } from "../submain/outcome.js";
import { FAILS, faultsOf, flushingOfZone } from "../submain/wording.js";
import {
  notCheckedInBrief,
  notCheckedInWords,
  omissionsAcross,
  type Omission,
} from "../unchecked.js";
import {
  asSubmains,
  chiefLines,
  isFailing,
  isMainSound,
  linesByZone,
  resultOfScheme,
  type SchemeOutcome,
  type ZoneLine,
} from "./outcome.js";
import { schemeSizingInWords } from "./sizing-wording.js";
import { dayInWords, groupingInWords } from "./timetable.js";

/** More failing zones than this are only named. */
const MOST_DESCRIBED = 3;

/** What to do about a regulator, where that is why a zone fails. */
function regulatorInWords({ solved, feed }: ZoneLine, { submains }: SchemeOutcome): string[] {
  if (!solved || !feed || solved.failures.length === 0) return [];
  const [unit, { density }] = [submains.pressureUnit, solved.zone.fluid];
  const pressure = (head: number): string => shown(head, unit, density);
  const need = (head: number): string => shownAsNeed(head, unit, density);
  const { regulator, needs } = feed;
  const flushing = solved.failures.find(({ check }) => check === "supply");
  if (flushing) return [`Its Regulator must pass ${need(flushing.value)} while it is flushed.`];
  if (needs === undefined) return [];
  const gets = Number(solved.inletPressure);
  if (typeof regulator === "number" && regulator < needs)
    return [`Its Regulator holds ${pressure(regulator)}, and it needs ${need(needs)}.`];
  if (Math.abs(gets - needs) < 0.005) return [];
  const isTooHigh =
    gets > needs &&
    solved.failures.some(({ check }) => ["maximum-pressure", "rating", "velocity"].includes(check));
  const remedy =
    regulator === undefined
      ? ': give its node a Regulator, such as "auto"'
      : ": lower its Regulator";
  return [`It gets ${pressure(gets)}, and needs ${need(needs)}${isTooHigh ? remedy : ""}.`];
}

/** Why a zone fails in one shift, or nothing if it does not. */
export function faultsOfLine(line: ZoneLine, outcome: SchemeOutcome): string[] {
  const own = line.solved ? faultsOf(line.solved, asSubmains(outcome, [line])) : [];
  // What the zone lacks for want of pressure at its node, it has said itself.
  const inMain = line.inMain.filter(
    ({ condition }) => own.length === 0 || condition === "flushing",
  );
  const when = inMain[0]?.condition === "flushing" ? "while it is flushed" : "at its node";
  return [
    ...own,
    ...regulatorInWords(line, outcome),
    ...(inMain.length > 0 ? [`${FAILS} ${when}, ${describeFailures(inMain, outcome.main)}.`] : []),
  ];
}

function zoneFailuresInWords(outcome: SchemeOutcome): string[] {
  const failing = linesByZone(outcome)
    .map((lines) => lines.filter(isFailing))
    .filter(({ length }) => length > 0);
  const names = listOf(failing.map(([{ given }]) => `"${given.name}"`));
  const inMain = isMainSound(outcome) ? "" : "the main";
  const inZones =
    failing.length > 0
      ? `${failing.length} of ${countOf(linesByZone(outcome).length, "zone")} (${names})`
      : "";
  const described = failing.slice(0, MOST_DESCRIBED).flatMap((lines) => {
    const line = lines.find(({ solved }) => solved?.failures.length);
    const when = line?.shift && inShifts(outcome.main, [line.shift.name]);
    return line ? `Zone "${line.given.name}"${when}. ${faultsOfLine(line, outcome).join(" ")}` : [];
  });
  const parts = listOf([inMain, inZones].filter(Boolean));
  return parts ? [`The scheme fails in ${parts}.`, ...described] : [];
}

export const mainFailuresInWords = (outcome: SchemeOutcome, shifts = outcome.shifts): string[] =>
  failuresInWords(outcome, shifts).map((text) =>
    text.replace(/^Fails(?! on time)/, "The main fails"),
  );

function placeInMain({ check, places }: NotChecked): string {
  if (check === "hours") return places ? "in some shifts" : "in the shifts";
  return places ? "in part of the main" : "in the main";
}

/** What the main and the zones leave unchecked between them. */
function omissionsOfScheme(outcome: SchemeOutcome): Omission[] {
  const inZones = omissionsAcross(
    chiefLines(outcome).flatMap(({ given, solved }) =>
      solved ? { name: given.name, unchecked: solved.unchecked } : [],
    ),
  );
  const inMain = outcome.unchecked;
  return [...new Set([...inMain, ...inZones].map(({ check }) => check))].map((check) => {
    const [main, zones] = [
      inMain.find((each) => each.check === check),
      inZones.find((each) => each.check === check),
    ];
    if (main && zones && !main.places && !zones.where) return { check };
    const places = [main && placeInMain(main), zones && (zones.where ?? "in the zones")];
    return { check, where: listOf(places.filter((place) => place !== undefined)) };
  });
}

const notCheckedInScheme = (outcome: SchemeOutcome): string[] =>
  notCheckedInWords(omissionsOfScheme(outcome));

/** What qualifies a pass. */
export function provisoOfScheme({ lines, worst, unchecked }: SchemeOutcome): string | undefined {
  const lacking = lines.filter(({ feed }) => feed && feed.needs === undefined);
  if (lacking.length === lines.length) return "with no minimum pressure";
  if (lacking.length > 0) return "with no minimum in some zones";
  if (unchecked.some(({ check }) => check === "minimum-pressure"))
    return "with no minimum at some nodes";
  return worst.chosen && PUMP_TO_CHOOSE;
}

export const overallOfScheme = (outcome: SchemeOutcome): Overall => ({
  result: resultOfScheme(outcome),
  proviso: provisoOfScheme(outcome),
  notChecked: notCheckedInBrief(omissionsOfScheme(outcome)),
});

function hardestFlushInWords(outcome: SchemeOutcome): string[] {
  const submains = asSubmains(outcome);
  const need = ({ flushed }: ZoneOutcome): number => flushed?.inletPressure ?? -Infinity;
  const [hardest] = submains.zones
    .filter(({ flushed }) => flushed)
    .sort((a, b) => need(b) - need(a));
  if (!hardest) return [];
  return [
    `Zone "${hardest.zone.name}" is the hardest to flush. ${flushingOfZone(hardest, submains)}`,
  ];
}

function headlineOfScheme(outcome: SchemeOutcome): string[] {
  const [when, proviso] = [inEveryShift(outcome), provisoOfScheme(outcome)];
  const parts = `the main and its ${countOf(linesByZone(outcome).length, "zone")}`;
  switch (resultOfScheme(outcome)) {
    case "fail":
      return [...zoneFailuresInWords(outcome), ...mainFailuresInWords(outcome)];
    case "check":
      return [`Check: ${parts} meet their limits${when}, ${AS_READ}.`];
    default:
      return [`Passes${when}${proviso ? `, ${proviso}` : ""}: ${parts}.`];
  }
}

/** The conclusion, in plain sentences. */
export function verdictOnScheme(outcome: SchemeOutcome): string[] {
  return [
    ...headlineOfScheme(outcome),
    ...schemeSizingInWords(outcome),
    // Beside a zone that fails, pressure to spare is no good news.
    ...(resultOfScheme(outcome) === "fail" ? [] : spareInWords(outcome)),
    ...dayInWords(outcome),
    ...groupingInWords(outcome),
    ...pumpingInWords(outcome),
    ...hardestFlushInWords(outcome),
    ...remarksOn(outcome, outcome.shifts),
    ...notCheckedInScheme(outcome),
  ];
}
