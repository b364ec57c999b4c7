// Faults in words, for every kind of design.

import { percent } from "../cells/words.js";
import type { CheckId, Fault } from "../engine/checks/check.js";
import { fails, groupsOf } from "../engine/checks/judge.js";
import { CHECKS } from "../engine/checks/list.js";
import type { Ref } from "../engine/checks/state.js";
import { SLACK } from "../engine/model/limits.js";
import type { Bore } from "../engine/model/pipe.js";
import { isBeyondColebrookRange, regime } from "../hydraulics/friction.js";
import { shown } from "../reports/quantities.js";
import type { UnitSystem } from "../units/unit-systems.js";
import { UNITS, type Unit } from "../units/units.js";
import { CHECK_WORDS, noteOn } from "./check-words.js";

/** The units in which a design's figures are shown. */
export interface ShownIn {
  units: UnitSystem;
  pressureUnit: Unit;
  density: number;
  temperature?: number;
}

function figureOf(
  { check }: Fault,
  { units, pressureUnit, density }: ShownIn,
  value: number,
  digits: number,
): string {
  const { measure } = CHECK_WORDS[check];
  if (measure === "number") return String(value);
  if (measure === "share") return percent(value, digits - 1);
  if (measure === "time") return shown(value, UNITS.hours, density, digits - 1);
  return shown(value, measure === "pressure" ? pressureUnit : units[measure], density, digits);
}

/** A fault's value and limit, with as many digits as tell them apart. */
function figuresOf(fault: Fault, shownIn: ShownIn, fewest = 4): [value: string, limit: string] {
  const inDigits = (digits: number): [string, string] => [
    figureOf(fault, shownIn, fault.value, digits),
    figureOf(fault, shownIn, fault.limit, digits),
  ];
  return [fewest, 5, 7].map(inDigits).find(([value, limit]) => value !== limit) ?? inDigits(11);
}

/** What a row says of its faults, in the rulebook's order. */
export function notesOn(faults: readonly Fault[]): string[] {
  const place = ({ check }: Fault): number => CHECKS.findIndex(({ id }) => id === check);
  const notes = faults.toSorted((a, b) => place(a) - place(b)).map(noteOn);
  return [...new Set(notes.filter((note) => note !== undefined))];
}

/** Says where the faults of one check are, worst first, and gives the worst one's figures. */
export type Placing = (faults: readonly Fault[], figures: string) => string;

/** A clause for each check that fails, worst first. */
export function failureClauses(
  failures: readonly Fault[],
  shownIn: ShownIn,
  placing: Placing,
): string[] {
  return groupsOf(failures).map((group) => {
    const [worst] = group;
    const figures = figuresOf(worst, shownIn);
    const isLimitZero = Math.abs(worst.limit) <= 2 * SLACK;
    const against = isLimitZero ? figures[0] : figures.join(" against ");
    return CHECK_WORDS[worst.check].failure?.(worst, figures) ?? placing(group, against);
  });
}

function placeOf({ kind, name, isOpposite }: Ref, noun: string): string {
  // A lateral by itself is on neither side, and has its own name.
  const isBranch = kind === "lateral" && isOpposite !== undefined;
  const lateral = isBranch ? `the ${isOpposite ? "opposite " : ""}lateral of ` : "";
  return `${lateral}${noun} "${name}"`;
}

/**
 * One for each check that has a doubt, at its worst place.
 * @param noun what the design's rows are, such as "section"
 */
export function doubtsIn(
  faults: readonly Fault[],
  shownIn: ShownIn,
  noun: string,
): { fault: Fault; column: string; text: string }[] {
  const keyOf = (check: CheckId, at: Ref): string => `${check} ${at.index} ${placeOf(at, at.kind)}`;
  const failures = new Set(faults.filter(fails).map(({ check, at }) => keyOf(check, at)));
  const isNews = ({ check, at, severity }: Fault): boolean =>
    severity === "doubt" &&
    !CHECK_WORDS[check].yieldsTo?.some((other) => failures.has(keyOf(other, at)));

  return groupsOf(faults.filter(isNews)).map((group) => {
    const [fault] = group;
    const { doubt, column = "" } = CHECK_WORDS[fault.check];
    const { size } = new Set(group.map(({ check, at }) => keyOf(check, at)));
    const when = fault.condition === "flushing" ? ", in flushing," : "";
    const place = placeOf(fault.at, noun) + (size > 1 ? ` (the worst of ${size})` : "") + when;
    const [value, limit] = figuresOf(fault, shownIn, 3);
    const text = doubt?.({ fault, place, value, limit, temperature: shownIn.temperature });
    return { fault, column, text: text as string };
  });
}

/** In SI base units, with pressures as metres of head. */
export function faultJson(fault: Fault, hasShifts = false): object {
  const { check, at, condition, shift, value, limit, severity } = fault;
  const known = (figure: number): number | null => (Number.isFinite(figure) ? figure : null);
  return {
    check,
    where: at.name,
    condition: (hasShifts && condition === "running" && shift) || condition,
    value: known(value),
    limit: known(limit),
    severity,
  };
}

/** What a reader should know of the flow in a pipe, though it fails nothing. */
export function notesOnFlow({ hazenC, roughness, diameter }: Bore, reynolds: number): string[] {
  const isBeyond = !hazenC && isBeyondColebrookRange(reynolds, roughness / diameter);
  return [
    ...(regime(reynolds) === "critical" ? ["critical zone"] : []),
    ...(isBeyond ? ["beyond Colebrook's tested range"] : []),
  ];
}

/** A doubt may be a misreading, so the limits are not known to be met. */
export const AS_READ = "going by what was read, but settling a doubt could turn that into a fail";
export const IN_DOUBT = `Check: it meets its limits, ${AS_READ}.`;
