import { countEmitters } from "../../engine/model/lateral.js";
import { followsPressure, hasPipe } from "../../engine/model/zone.js";
import type { LateralFlow } from "../../engine/solve/line/lateral-flow.js";
import type { SolvedSection } from "../../engine/solve/line/solve-zone.js";
import { regime } from "../../hydraulics/friction.js";
import type { SectionKey } from "../../read/submain/section-columns.js";
import { FAILING_MARK } from "../../reports/overall.js";
import {
  boreColumn,
  numberColumn,
  pressureColumns,
  sideBySide,
  tabulate,
  textColumn,
  withFailing,
  type ColumnRecipe,
  type ResultTable,
} from "../../reports/result-table.js";
import { UNITS } from "../../units/units.js";
import { lateralParts } from "../bill/parts.js";
import { costColumn, spiltBill } from "../bill/spilt-bill.js";
import { IN_DOUBT } from "../faults.js";
import { wateringColumns } from "../water.js";
import { notesOnTable } from "./basis.js";
import { flushingColumns, flushingOf } from "./flushing.js";
import {
  atRiserTop,
  costOf,
  ifPiped,
  notesAt,
  resultOfZone,
  type SubmainOutcome,
  type ZoneOutcome,
} from "./outcome.js";
import { faultsOf, notCheckedIn, notesOnEvenness } from "./wording.js";

interface Line extends SolvedSection {
  zone: ZoneOutcome;
  index: number;
}

export const densityOf = ({ zone }: ZoneOutcome): number => zone.fluid.density;
const rowOf = ({ zone, index }: Line): number => zone.zone.rows[index].index;

/** Every section, in the order of the input's rows. */
function linesOf({ zones }: SubmainOutcome): Line[] {
  const lines = zones.flatMap((zone) =>
    zone.sections.map((section, index) => ({ zone, index, ...section })),
  );
  return lines.sort((a, b) => rowOf(a) - rowOf(b));
}

/** What a reader of a zone's figures must know. The first zone also speaks for the table. */
function notesOnZone(zone: ZoneOutcome, outcome: SubmainOutcome): string[] {
  return [
    ...faultsOf(zone, outcome),
    ...(resultOfZone(zone, outcome) === "check" ? [IN_DOUBT] : []),
    ...notCheckedIn([zone]),
    ...zone.zone.assumptions,
    ...(zone === outcome.zones[0] ? notesOnTable(outcome) : []),
  ];
}

/** What a section's laterals come to. */
function emitterColumns({ pressureUnit }: SubmainOutcome, digits: number): ColumnRecipe<Line>[] {
  const statesOf = ({ zone, index }: Line): readonly LateralFlow[] => zone.laterals?.[index] ?? [];
  const pressure = pressureColumns<Line>(pressureUnit, digits, ({ zone }) => densityOf(zone));
  const extreme = (line: Line, end: "lowest" | "highest"): number | undefined => {
    const pressures = statesOf(line).map((state) => state[end].pressure);
    return pressures.sort((a, b) => a - b).at(end === "lowest" ? 0 : -1);
  };
  return [
    numberColumn("Emitters", UNITS.none, 0, (line) => countEmitters(statesOf(line))),
    pressure("Lowest emitter", (line) => extreme(line, "lowest")),
    pressure("Highest emitter", (line) => extreme(line, "highest")),
  ];
}

/**
 * @param standsAlone nothing else will state the zone's faults and assumptions, so its first row
 * does
 */
export function sectionsTable(
  outcome: SubmainOutcome,
  standsAlone: boolean,
  lines = linesOf(outcome),
): ResultTable {
  const { table, units, pressureUnit, zones } = outcome;
  // A released spill must not widen, so a heading that 1.0.0 did not know adds a column only where
  // that says something.
  const isHeaded = (key: SectionKey, released: RegExp): boolean =>
    released.test(table.columns[key]?.heading ?? "");
  const showsZones = zones.length > 1 || isHeaded("zone", /zone|block|sub.?main/i);
  const showsPipes =
    isHeaded("pipe", /pipe/i) ||
    zones.some(({ zone }) => zone.sections.some(({ product }) => product));
  const notesOf = ({ zone, index }: Line): string => {
    const general = standsAlone && index === 0 ? notesOnZone(zone, outcome).join(" ") : "";
    const { faults, notes } = notesAt(zone, index);
    return [...faults, ...notes, general].filter(Boolean).join("; ");
  };
  const digits = standsAlone ? 3 : 2;
  const pressure = pressureColumns<Line>(pressureUnit, digits, ({ zone }) => densityOf(zone));
  // To a reader, less than a millimetre is nothing.
  const loss = (name: string, key: keyof Line & `${string}Loss`): ColumnRecipe<Line> => ({
    ...numberColumn<Line>(name, units.length, 3, (line) => line[key]),
    isFixed: !standsAlone,
  });
  const has = (key: "equipment" | "riser"): boolean => lines.some(({ section }) => section[key]);
  return tabulate<Line>("Sections", lines, [
    showsZones && textColumn("Zone", ({ zone }) => zone.zone.name),
    textColumn("Section", ({ section }) => section.name),
    showsPipes && textColumn("Pipe", ({ section }) => section.product?.name),
    boreColumn("Diameter", units.diameter, 1, ({ section }) => ifPiped(section, section.diameter)),
    numberColumn("Flow", units.flow, 2, (line) => line.flow),
    numberColumn("Velocity", units.velocity, 2, (line) => ifPiped(line.section, line.velocity)),
    numberColumn("Re", UNITS.none, 0, (line) => ifPiped(line.section, line.reynolds)),
    textColumn("Regime", (line) =>
      line.flow > 0 ? ifPiped(line.section, regime(line.reynolds)) : "no flow",
    ),
    numberColumn("f", UNITS.none, digits + 2, (line) => line.frictionFactor),
    loss("Friction loss", "frictionLoss"),
    loss("Minor loss", "minorLoss"),
    has("equipment") && loss("Equipment loss", "equipmentLoss"),
    loss("Cumulative loss", "cumulativeLoss"),
    pressure("Pressure", (line) => line.pressure),
    has("riser") && pressure("Outlet pressure", atRiserTop),
    numberColumn("Outflow", units.flow, 3, (line) => line.outflow),
    ...(outcome.emitterUnit ? emitterColumns(outcome, digits) : []),
    textColumn("Notes", notesOf),
  ]);
}

/** The sections with a row for each row of the input, so that the two can stand side by side. */
export function alignedSections(outcome: SubmainOutcome): ResultTable {
  const lines = linesOf(outcome);
  const table = sectionsTable(outcome, true, lines);
  const blank = table.columns.map(() => "");
  const rows = outcome.table.source.cells.slice(1).map((): (number | string)[] => blank);
  for (const [index, line] of lines.entries()) {
    const row = table.rows[index];
    const isFailing = line.zone.failuresAt.has(line.index);
    rows[rowOf(line) - 1] = isFailing ? row.with(-1, `${FAILING_MARK} ${row.at(-1)}`) : row;
  }
  return { ...table, rows };
}

/**
 * @param standsAlone it has every column, and notes. Otherwise a uniformity is shown only where it
 * was earned.
 */
export function summaryTable(outcome: SubmainOutcome, standsAlone: boolean): ResultTable {
  const { units, pressureUnit, zones } = outcome;
  const hasLaterals = outcome.emitterUnit !== undefined;
  const showsEvenness = ({ zone }: ZoneOutcome): boolean => standsAlone || followsPressure(zone);
  const evennessColumn = (
    name: string,
    figure: "flowVariation" | "uniformity" | "distributionUniformity",
  ): ColumnRecipe<ZoneOutcome> | false =>
    zones.some(showsEvenness) &&
    numberColumn(name, UNITS.percent, 1, (zone) =>
      showsEvenness(zone) ? zone.summary[figure] : undefined,
    );
  const firstToVary = zones.find(({ zone }) => followsPressure(zone));
  const notesOf = (zone: ZoneOutcome): string =>
    [...notesOnZone(zone, outcome), ...notesOnEvenness(zone, zone === firstToVary)].join(" ");
  const pressure = pressureColumns(pressureUnit, standsAlone ? 2 : 1, densityOf);
  const hydraulic = standsAlone ? "" : "Hydraulic ";
  const hasNeed = zones.some(({ zone }) => zone.waterNeed);
  return tabulate<ZoneOutcome>("Summary", outcome.zones, [
    textColumn("Zone", ({ zone }) => zone.name),
    numberColumn("Inlet flow", units.flow, 2, ({ summary }) => summary.inletFlow),
    pressure("Inlet pressure", ({ summary }) => summary.inletPressure),
    pressure("Min pressure", ({ summary }) => summary.minPressure),
    hasLaterals && pressure("Max pressure", ({ summary }) => summary.maxPressure),
    numberColumn(
      "Total loss",
      units.length,
      standsAlone ? 3 : 2,
      ({ summary }) => summary.totalLoss,
    ),
    numberColumn("Pressure variation", UNITS.percent, 1, (zone) => zone.summary.pressureVariation),
    evennessColumn("Flow variation", "flowVariation"),
    evennessColumn(`${hydraulic}CU`, "uniformity"),
    evennessColumn(`${hydraulic}DU`, "distributionUniformity"),
    hasLaterals &&
      numberColumn("EU", UNITS.percent, 1, ({ summary }) => summary.emitters?.emissionUniformity),
    hasLaterals &&
      numberColumn("Emitters", UNITS.none, 0, ({ summary }) => summary.emitters?.count),
    numberColumn("Top velocity", units.velocity, 2, ({ summary }) => summary.topVelocity),
    ...flushingColumns(zones, outcome, flushingOf, densityOf),
    ...wateringColumns(zones, units, ({ summary }) => summary, standsAlone ? hasNeed : undefined),
    standsAlone && costColumn(outcome, costOf),
    textColumn("Result", (zone) => resultOfZone(zone, outcome)),
    standsAlone && textColumn("Notes", notesOf),
  ]);
}

/** For a reader, with the zones that fail marked. */
export const zonesSummary = (outcome: SubmainOutcome): ResultTable =>
  withFailing(summaryTable(outcome, false), outcome.zones, ({ failures }) => failures.length > 0);

/** What PIPE.SUBMAIN_SIZE gives. */
export function designTable(outcome: SubmainOutcome): ResultTable {
  const { zones, lateralRows, emitterUnit } = outcome;
  const sections = zones.flatMap(({ zone, sizing }) =>
    zone.sections.map((pipe, at) => ({ pipe, cost: sizing?.costs[at] ?? 0 })),
  );
  const places = sections.map(({ pipe }) => pipe);
  const laterals = places.flatMap((section) => section.laterals ?? []);
  const items =
    emitterUnit &&
    lateralParts(laterals, lateralRows, { ...outcome, emitterUnit }).filter(
      ({ trade }) => trade === "lateral",
    );
  const pipes = sections.filter(({ pipe }) => hasPipe(pipe));
  return sideBySide(alignedSections(outcome), spiltBill(pipes, outcome, places, items));
}
