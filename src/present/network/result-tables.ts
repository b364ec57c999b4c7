import type { Shift } from "../../engine/judge/shift.js";
import { outletDrop, type NetworkPipe } from "../../engine/model/network.js";
import { dutiesOf, type Duty } from "../../engine/solve/network/duty.js";
import {
  asNeed,
  boreColumn,
  fixed,
  ifAny,
  numberColumn,
  sideBySide,
  tabulate,
  textColumn,
  withFailing,
  type ResultTable,
} from "../../reports/result-table.js";
import { UNITS } from "../../units/units.js";
import { costColumn, spiltBill, type CostedPipe } from "../bill/spilt-bill.js";
import { notCheckedInMain, provisoOf } from "./coverage.js";
import { dutyNote, powerUnitOf } from "./duty-wording.js";
import { hasShifts, inShifts } from "./shift-wording.js";
import { linkResults, type LinkResult } from "./link-results.js";
import { nodeResults } from "./node-results.js";
import { resultOfShifts, type MainOutcome, type SolvedMain } from "./outcome.js";
import { dutyIn, pumpingInWords, thrownAway } from "./pumping.js";
import { sizingInWords } from "./sizing-wording.js";
import { failuresInWords, remarksOn, shownInWords } from "./verdict.js";

const notesOf = ({ faults, notes }: Pick<LinkResult, "faults" | "notes">): string =>
  [...faults, ...notes].join("; ");

/** A table that stands alone shows one shift, so its first Notes cell speaks for them all. */
export function standingAlone(table: ResultTable, outcome: MainOutcome): ResultTable {
  const { shifts, sizing } = outcome;
  const column = table.columns.findIndex(({ heading }) => heading === "Notes");
  const [first, ...others] = table.rows;
  const notes = [
    first[column] && `${first[column]}.`,
    ...failuresInWords(outcome, shifts),
    ...(sizing ? [...sizingInWords(sizing, outcome), ...notCheckedInMain(outcome)] : []),
    ...(outcome.worst.chosen ? pumpingInWords(outcome) : []),
    ...shownInWords(outcome),
  ].filter(Boolean);
  if (notes.length === (first[column] ? 1 : 0)) return table;
  return { ...table, rows: [first.with(column, notes.join(" ")), ...others] };
}

export function linksTable(outcome: MainOutcome): ResultTable {
  const { main, sizing } = outcome;
  const { units } = main;
  const lines = linkResults(outcome).map((result, at) => {
    const link = main.links[at];
    const pipe: Partial<NetworkPipe> = link.kind === "pipe" ? link : {};
    const offer = sizing?.chosen[at];
    return { ...result, pipe, cost: offer && offer.costPerMetre * (pipe.length ?? 0) };
  });
  const isSized = sizing !== undefined;
  return tabulate<(typeof lines)[number]>("Pipes", lines, [
    textColumn("Pipe ID", ({ id }) => id),
    textColumn("From", ({ from }) => from),
    textColumn("To", ({ to }) => to),
    isSized && textColumn("Pipe", ({ pipe }) => pipe.product?.name),
    isSized && boreColumn("Diameter", units.diameter, 1, ({ pipe }) => pipe.diameter),
    costColumn(outcome, ({ cost }) => cost, true),
    numberColumn("Flow", units.flow, 2, ({ flow }) => flow),
    numberColumn("Velocity", units.velocity, 2, ({ velocity }) => velocity),
    numberColumn("Re", UNITS.none, 0, ({ reynolds }) => reynolds),
    numberColumn("f", UNITS.none, 5, ({ frictionFactor }) => frictionFactor),
    numberColumn("Loss", units.length, 3, ({ loss }) => loss),
    textColumn("Notes", notesOf),
  ]);
}

/** Those that sizing chose. */
export function chosenPipes({ main, sizing }: SolvedMain): (CostedPipe & { pipe: NetworkPipe })[] {
  return main.links.flatMap((pipe, at) => {
    const offer = sizing?.chosen[at];
    return pipe.kind === "pipe" && offer ? { pipe, cost: offer.costPerMetre * pipe.length } : [];
  });
}

export function sizedMainTable(outcome: MainOutcome): ResultTable {
  const { main, costBasis } = outcome;
  const places = [...main.links, ...main.nodes];
  const bill = spiltBill(chosenPipes(outcome), { ...main, costBasis }, places);
  return sideBySide(standingAlone(linksTable(outcome), outcome), bill);
}

export function nodesTable(outcome: MainOutcome, digits = 3): ResultTable {
  const { units } = outcome.main;
  return tabulate("Nodes", nodeResults(outcome), [
    textColumn("Node", ({ id }) => id),
    numberColumn("Head", units.length, digits, ({ head }) => head),
    numberColumn("Pressure", units.length, digits, ({ pressure }) => pressure),
    outcome.main.nodes.some(outletDrop) &&
      numberColumn("Outlet pressure", units.length, digits, ({ outletPressure }) => outletPressure),
    numberColumn("Demand", units.flow, 2, ({ demand }) => demand),
    numberColumn("Supply", units.flow, 2, ({ supply }) => supply),
    textColumn("Notes", notesOf),
  ]);
}

/** The pipes and the nodes in the shift that is shown, which their titles name. */
export function tablesOfShift(outcome: MainOutcome): ResultTable[] {
  const when = inShifts(outcome.main, [outcome.shown.name]);
  return [linksTable(outcome), nodesTable(outcome, 2)].map((table) => ({
    ...table,
    title: table.title + when,
  }));
}

/** @param standsAlone nothing else will state its faults or its pumps' duties */
export function shiftsTable(outcome: MainOutcome, standsAlone: boolean): ResultTable {
  const { main, shifts } = outcome;
  const { units, nodes, links } = main;
  const running = (shift: Shift): Duty[] => dutiesOf(main, [shift]).filter(({ flow }) => flow > 0);
  const hasPumps = standsAlone && links.some(({ kind }) => kind === "pump");
  const notesOn = (shift: Shift): string[] => [
    ...failuresInWords(outcome, [shift]),
    ...remarksOn(outcome, [shift]),
    ...(shift === shifts[0] ? [...pumpingInWords(outcome), ...notCheckedInMain(outcome)] : []),
  ];
  /** Formulas read a spill's one word, and its notes say what qualifies it. */
  function resultIn(shift: Shift): string {
    const result = resultOfShifts(outcome, [shift]);
    return [result, !standsAlone && result === "pass" && provisoOf(outcome)]
      .filter(Boolean)
      .join(" ");
  }
  const table = tabulate<Shift>("Shifts", shifts, [
    textColumn("Shift", ({ name }) => name),
    textColumn("Result", resultIn),
    numberColumn("Flow", units.flow, 2, ({ flow }) => flow),
    numberColumn("Spare pressure", units.length, 2, ({ sparePressure }) => sparePressure),
    textColumn("At node", ({ worstNode }) => nodes[worstNode].id),
    numberColumn("Top velocity", units.velocity, 2, ({ topVelocity }) => topVelocity),
    textColumn("In pipe", ({ fastest }) => fastest?.at.name),
    outcome.worst.chosen !== undefined &&
      numberColumn("Pump head", units.length, 2, (shift) => dutyIn(outcome, shift)?.lift),
    hasPumps &&
      numberColumn("Water power", powerUnitOf(main), 2, (shift) =>
        running(shift).reduce((sum, { waterPower }) => sum + waterPower, 0),
      ),
    standsAlone && textColumn("Notes", (shift) => notesOn(shift).join(" ")),
  ]);
  return withFailing(table, shifts, (shift) => resultOfShifts(outcome, [shift]) === "fail");
}

/** A row for each pump in each shift. None if there are no pumps. */
export function pumpsTables(outcome: MainOutcome): ResultTable[] {
  const { main, shifts, flushes } = outcome;
  const duties = dutiesOf(main, [...shifts, ...flushes]);
  const wastes = new Map(shifts.map((shift) => [shift.name, thrownAway(outcome, shift)]));
  const { units } = main;
  const hasEfficiency = duties.some(({ efficiency }) => efficiency);
  const table = tabulate<Duty>("Pumps", duties, [
    textColumn("Pump", ({ pump }) => pump.id),
    (hasShifts(main) || flushes.length > 0) && textColumn("Shift", ({ shift }) => shift.name),
    numberColumn("Flow", units.flow, 2, ({ flow }) => flow),
    asNeed(
      numberColumn("Head", units.length, 1, ({ lift, state }) =>
        state === "cannot lift" ? undefined : lift,
      ),
    ),
    ifAny(
      duties,
      fixed(numberColumn("Thrown away", units.length, 1, ({ shift }) => wastes.get(shift.name))),
    ),
    numberColumn("Water power", powerUnitOf(main), 2, ({ waterPower }) => waterPower),
    hasEfficiency && numberColumn("Efficiency", UNITS.percent, 0, ({ efficiency }) => efficiency),
    hasEfficiency &&
      numberColumn("Shaft power", powerUnitOf(main), 2, ({ shaftPower }) => shaftPower),
    textColumn("Notes", (duty) => dutyNote(duty, main)),
  ]);
  return duties.length > 0 ? [table] : [];
}
