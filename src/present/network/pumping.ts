// The pump as an answer: what one that is to be chosen must do, and what a given one throws away.

import { countOf, money, percent } from "../../cells/words.js";
import { budgetOf, headToSpare, yearlyCost, type HeadBudget } from "../../engine/judge/pumping.js";
import type { Shift } from "../../engine/judge/shift.js";
import { fixedHeadsOf } from "../../engine/model/connections.js";
import { presentValue } from "../../engine/model/energy.js";
import { isToBeChosen } from "../../engine/model/network.js";
import { dutyOf, type Duty } from "../../engine/solve/network/duty.js";
import { SHUT_OFF } from "../../hydraulics/pump.js";
import { shown, shownAsNeed } from "../../reports/quantities.js";
import type { KeyFigure } from "../../reports/report.js";
import { powerInWords } from "./duty-wording.js";
import { hasShifts, inShifts, shiftInWords } from "./shift-wording.js";
import type { SolvedMain } from "./outcome.js";

/** Metres. Less is not worth a word. */
const TRIFLE = 0.005;

const openPumps = ({ main: { links } }: SolvedMain): number[] =>
  [...links.keys()].filter((at) => links[at].kind === "pump" && !links[at].isClosed);

/** That of the pump which is to be chosen, or else of the first. Undefined if there is none. */
export function dutyIn(solved: SolvedMain, shift: Shift): Duty | undefined {
  const pumps = openPumps(solved);
  const pump = pumps.find((at) => isToBeChosen(solved.main.links[at])) ?? pumps.at(0);
  const duty = pump === undefined ? undefined : dutyOf(solved.main, pump, shift);
  return duty && shift.chosen ? { ...duty, lift: shift.chosen.head } : duty;
}

const dutiesIn = (solved: SolvedMain): Duty[] =>
  [...solved.shifts, ...solved.flushes].flatMap((shift) => dutyIn(solved, shift) ?? []);

const greatest = (duties: readonly Duty[], of: (duty: Duty) => number): Duty =>
  duties.reduce((most, duty) => (of(duty) > of(most) + 1e-9 ? duty : most));

/** The greatest head of a pump to be chosen. For any other, its duty in the worst shift. */
function governingDuty(solved: SolvedMain): Duty | undefined {
  if (!solved.worst.chosen) return dutyIn(solved, solved.worst);
  return greatest(dutiesIn(solved), ({ lift }) => lift);
}

const budgetFor = ({ main }: SolvedMain, { shift, index }: Duty): HeadBudget | undefined =>
  shift.chosen && budgetOf(main, shift, index, shift.chosen.node);

/** What the only pump gives over the needs of a shift. Undefined if that is not known. */
export function thrownAway(solved: SolvedMain, shift: Shift): number | undefined {
  const isAlone = openPumps(solved).length === 1 && fixedHeadsOf(solved.main).length === 1;
  if (!isAlone || shift.chosen || shift.sparePressure === undefined) return undefined;
  if (shift.margin < 0) return 0;
  return Math.max(0, Math.min(headToSpare(solved.main, shift), dutyIn(solved, shift)?.lift ?? 0));
}

/** In a year. */
const costThrownAway = (solved: SolvedMain): number =>
  yearlyCost(solved.main, solved.shifts, ({ shift }) => thrownAway(solved, shift as Shift) ?? 0);

/** Over all its years, at today's value. Undefined if energy has no price. */
export const energyCostOf = ({ main, shifts }: SolvedMain): number | undefined =>
  main.energy && presentValue(main.energy) * yearlyCost(main, shifts);

function budgetInWords(solved: SolvedMain, duty: Duty): string[] {
  const [{ main }, budget] = [solved, budgetFor(solved, duty)];
  if (!budget || !duty.shift.chosen) return [];
  const { id, feed } = main.nodes[duty.shift.chosen.node];
  const { otherPumps, zone, ...losses } = budget;
  const parts = Object.entries({
    ...losses,
    "other pumps": otherPumps,
    [feed ? "zone" : "pressure"]: zone,
  })
    .filter(([, head]) => Math.abs(head) > TRIFLE)
    .map(([name, head]) => `${name} ${shown(head, main.units.length, undefined, 3)}`);
  return [`That head is for "${id}": ${parts.join(", ")}.`];
}

function choiceInWords(solved: SolvedMain): string[] {
  const { main } = solved;
  const [duties, duty] = [dutiesIn(solved), governingDuty(solved) as Duty];
  const head = (metres: number): string => shownAsNeed(metres, main.units.length);
  const point = ({ flow, lift }: Duty): string =>
    `${shown(flow, main.units.flow, undefined, 3)} at ${head(lift)}`;
  if (duty.lift < TRIFLE)
    return [`Pump "${duty.pump.id}" is not needed: every minimum is met without it.`];
  const governs = duties.length > 1 ? `; ${shiftInWords(main, duty.shift.name)} governs` : "";
  const [widest, hardest] = [
    greatest(duties, ({ flow }) => flow),
    greatest(duties, ({ waterPower }) => waterPower),
  ];
  const when = ({ shift }: Duty): string =>
    duties.length > 1 ? ` in ${shiftInWords(main, shift.name)}` : "";
  return [
    `Choose a pump for ${point(duty)}${governs}.`,
    ...budgetInWords(solved, duty),
    ...(widest.flow > 1.01 * duty.flow
      ? [`It must also give ${point(widest)}${when(widest)}.`]
      : []),
    `It takes up to ${powerInWords(hardest, main)}${when(hardest)}.`,
    `It is taken to give each shift just the head that the shift needs, and ${head(SHUT_OFF * duty.lift)} at rest. Once you have its Curve, enter that and check again.`,
  ];
}

function wasteInWords(solved: SolvedMain): string[] {
  const { main, shifts } = solved;
  const wastes = shifts.map((shift) => ({ shift, head: thrownAway(solved, shift) ?? 0 }));
  const [{ shift, head }] = wastes.sort((a, b) => b.head - a.head);
  const duty = dutyIn(solved, shift);
  if (!duty || head < TRIFLE) return [];
  // Where flows follow pressure, less head would also lose less on the way.
  const isLeast = shift.nodes.some(({ outlet, feed }) => outlet ?? (feed && !feed.regulator));
  const amount = `${isLeast ? "at least " : ""}${shown(head, main.units.length, undefined, 3)}`;
  const share = `${percent(head / duty.lift, 2)} of its head`;
  const cost = main.energy
    ? ` The head that it gives beyond what is needed costs ${money(costThrownAway(solved))} a year.`
    : "";
  const when = hasShifts(main) && shifts.length > 1 ? inShifts(main, [shift.name]) : "";
  return [
    `Pump "${duty.pump.id}" gives ${amount} more than is needed${when}, which is ${share}.${cost}`,
  ];
}

function energyInWords(solved: SolvedMain): string[] {
  const { main, shifts } = solved;
  if (!main.energy || openPumps(solved).length === 0) return [];
  const { years, discountRate } = main.energy;
  const over =
    countOf(years, "year") + (discountRate > 0 ? `, discounted at ${percent(discountRate)}` : "");
  return [
    `Pumping costs ${money(yearlyCost(main, shifts))} a year, and ${money(energyCostOf(solved) ?? 0)} over ${over}.`,
  ];
}

export const pumpingInWords = (solved: SolvedMain): string[] => [
  ...(solved.worst.chosen ? choiceInWords(solved) : wasteInWords(solved)),
  ...energyInWords(solved),
];

/** For page one. None if there is no pump. */
export function dutyFigures(solved: SolvedMain): KeyFigure[] {
  const [{ main }, duty] = [solved, governingDuty(solved)];
  if (!duty || (duty.state !== "running" && duty.state !== "off its curve")) return [];
  const flow = shown(duty.flow, main.units.flow, undefined, 3);
  const value = `${flow} at ${shownAsNeed(duty.lift, main.units.length)}`;
  const note = `"${duty.pump.id}"${inShifts(main, [duty.shift.name])}`;
  return [{ label: "Pump duty", value, note }];
}

/** In SI base units. `power` is at the shaft. */
export function pumpingJson(solved: SolvedMain): object {
  const { main, shifts } = solved;
  const duty = governingDuty(solved);
  return {
    duty: duty
      ? {
          flow: duty.flow,
          head: duty.lift,
          shift: duty.shift.name,
          waterPower: duty.waterPower,
          power: duty.shaftPower ?? null,
          breakdown: budgetFor(solved, duty) ?? null,
        }
      : null,
    energyCost: energyCostOf(solved) ?? null,
    ...(main.energy && {
      yearlyEnergyCost: yearlyCost(main, shifts),
      yearlyCostThrownAway: costThrownAway(solved),
    }),
  };
}

/** Undefined if there is no pump. */
export function shiftPumpingJson(solved: SolvedMain, shift: Shift): object | undefined {
  const duty = dutyIn(solved, shift);
  return duty && { pumpHead: duty.lift, headThrownAway: thrownAway(solved, shift) ?? null };
}
