import { fails, worstFirst } from "../../engine/checks/judge.js";
import type { CheckedLateral } from "../../engine/judge/check-lateral.js";
import { emissionUniformity } from "../../engine/judge/summary.js";
import type { LateralFlow } from "../../engine/solve/line/lateral-flow.js";
import { billTable, hasPrices } from "../../reports/bill.js";
import type { Json } from "../../reports/job.js";
import { AS_GIVEN, shown } from "../../reports/quantities.js";
import { DARCY_METHOD, LOSS_EQUATIONS, type Findings } from "../../reports/report.js";
import {
  given,
  numberColumn,
  pressureColumns,
  tabulate,
  textColumn,
  withFailing,
  type ResultTable,
} from "../../reports/result-table.js";
import { UNITS } from "../../units/units.js";
import { faultJson } from "../faults.js";
import { furtherLimits } from "../limits.js";
import { notCheckedJson } from "../unchecked.js";
import { variationLimits } from "./basis.js";
import { flushingColumns } from "./flushing.js";
import { nameOfLateral, resultOfKind, type LateralsOutcome } from "./lateral-outcome.js";
import { kindsTable, LATERAL_METHOD } from "./lateral-tables.js";
import { notesOnKind } from "./lateral-wording.js";

const endPressureOf = ({ pressures }: LateralFlow): number => pressures[pressures.length - 1];

/** @param standsAlone nothing else will state the faults and assumptions, so it has notes */
export function runsOfKinds(solved: LateralsOutcome, standsAlone: boolean): ResultTable {
  const { units, pressureUnit, conditions, laterals, assumptions } = solved;
  const pressure = pressureColumns<CheckedLateral>(pressureUnit, 2, () => conditions.fluid.density);
  const notesOf = (outcome: CheckedLateral): string =>
    [...notesOnKind(outcome, solved), ...(outcome === laterals[0] ? assumptions : [])].join(" ");
  const table = tabulate<CheckedLateral>("Laterals", laterals, [
    textColumn("Lateral", nameOfLateral),
    given(numberColumn("Length", units.length, 1, ({ state }) => state.lateral.length)),
    given(numberColumn("Slope", UNITS.percent, 1, ({ state }) => state.lateral.slope)),
    numberColumn("Inlet flow", units.flow, 1, ({ state }) => state.inletFlow),
    pressure("Inlet pressure", ({ state }) => state.inletPressure),
    pressure("End pressure", ({ state }) => endPressureOf(state)),
    pressure("Min pressure", ({ state }) => state.lowest.pressure),
    numberColumn("Flow variation", UNITS.percent, 1, ({ flowVariation }) => flowVariation),
    numberColumn("EU", UNITS.percent, 1, ({ state }) => emissionUniformity([state])),
    given(numberColumn("Longest run", units.length, 1, ({ run }) => run.length)),
    ...flushingColumns(
      laterals,
      solved,
      ({ flushed }) => flushed,
      () => conditions.fluid.density,
    ),
    textColumn("Result", (outcome) => resultOfKind(outcome, solved)),
    standsAlone && textColumn("Notes", notesOf),
  ]);
  return withFailing(table, laterals, ({ faults }) => faults.some(fails));
}

function basisOfKinds({ conditions, pressureUnit, assumptions }: LateralsOutcome): string[] {
  const { inletPressure, minimumPressure, fluid, limits } = conditions;
  const pressure = (head: number): string => shown(head, pressureUnit, fluid.density, AS_GIVEN);
  return [
    inletPressure !== undefined && `Inlet pressure: ${pressure(inletPressure)}.`,
    minimumPressure !== undefined &&
      `Minimum pressure: ${pressure(minimumPressure)} at the worst emitter.`,
    `Viscosity: ${fluid.viscosity.toExponential(4)} m²/s.`,
    `Limits: ${variationLimits(limits).join(", ")}.`,
    ...furtherLimits(limits, pressure),
    "The longest run is for one lateral by itself. In a block, the submain takes a share of the variation.",
    ...assumptions,
  ].filter((line) => line !== false);
}

export function lateralsReport(solved: LateralsOutcome): Findings {
  const { laterals, kinds, units, conditions } = solved;
  const verdict = laterals.map((outcome) => {
    const passes = resultOfKind(outcome, solved) === "pass" ? ["Passes."] : [];
    return [`"${nameOfLateral(outcome)}".`, ...passes, ...notesOnKind(outcome, solved)].join(" ");
  });
  const table = runsOfKinds(solved, false);
  const front = hasPrices(solved.bill) ? [table, billTable(solved.bill)] : [table];

  return {
    title: "Lateral check",
    verdict,
    isWithinLimits: laterals.every(({ faults }) => !faults.some(fails)),
    tables: front,
    standalone: () => runsOfKinds(solved, true),
    basis: [`Table: ${solved.table.source.name}.`, ...basisOfKinds(solved)],
    method: [`${DARCY_METHOD} ${LOSS_EQUATIONS}`, LATERAL_METHOD],
    edition: () => ({
      verdict,
      front,
      details: [kindsTable(kinds, solved, units.flow, conditions.fluid.density)],
    }),
  };
}

/** In SI base units, with pressures as metres of head and ratios as fractions. */
export function lateralsJson(solved: LateralsOutcome): Json {
  const laterals = solved.laterals.map((outcome) => {
    const { state, run, flushed } = outcome;
    return {
      name: nameOfLateral(outcome),
      length: state.lateral.length,
      inletFlow: state.inletFlow,
      inletPressure: state.inletPressure,
      endPressure: endPressureOf(state),
      minPressure: state.lowest.pressure,
      maxPressure: state.highest.pressure,
      flowVariation: outcome.flowVariation ?? null,
      emissionUniformity: emissionUniformity([state]) ?? null,
      longestRun: run.length ?? null,
      longestRunPressure: run.inletPressure ?? null,
      flushing: flushed && { inletFlow: flushed.inletFlow, inletPressure: flushed.inletPressure },
      result: resultOfKind(outcome, solved),
      notes: notesOnKind(outcome, solved),
    };
  });
  return {
    faults: worstFirst(solved.laterals.flatMap(({ faults }) => faults)).map((fault) =>
      faultJson(fault),
    ),
    notChecked: notCheckedJson(solved.laterals),
    laterals,
    notes: solved.assumptions,
  };
}
