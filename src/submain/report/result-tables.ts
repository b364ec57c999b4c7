import type { SectionKey } from "../../catalogue/section-columns.js";
import { regime } from "../../hydraulics/friction.js";
import {
  boreColumn,
  boreName,
  numberColumn,
  sideBySide,
  tabulate,
  textColumn,
  type ColumnRecipe,
  type ResultTable,
} from "../../reports/result-table.js";
import { UNITS } from "../../units/units.js";
import type { CostBasis } from "../size/problem.js";
import { warningsAt } from "../solve/checks.js";
import { costOf, resultOf, type Outcome, type ZoneOutcome } from "../solve/outcome.js";
import type { SolvedSection } from "../solve/solve.js";
import type { Section } from "../zone.js";
import { faultsOf, FIXED_OUTFLOWS, IN_DOUBT, notesOnTable } from "./wording.js";

interface Line extends SolvedSection {
  zone: ZoneOutcome;
  index: number;
}

export const densityOf = ({ zone }: ZoneOutcome): number => zone.fluid.density;
const rowOf = ({ zone, index }: Line): number => zone.zone.rows[index];

/** Every section, in the order of the input's rows. */
function linesOf({ zones }: Outcome): Line[] {
  const lines = zones.flatMap((zone) =>
    zone.sections.map((section, index) => ({ ...section, zone, index })),
  );
  return lines.sort((a, b) => rowOf(a) - rowOf(b));
}

/** What a reader of a zone's figures must know. The first zone also speaks for the table. */
function notesOnZone(zone: ZoneOutcome, outcome: Outcome): string[] {
  return [
    ...faultsOf(zone, outcome),
    ...(resultOf(zone, outcome) === "check" ? [IN_DOUBT] : []),
    ...zone.zone.assumptions,
    ...(zone === outcome.zones[0] ? notesOnTable(outcome) : []),
  ];
}

const MEASURES: Record<CostBasis, string> = {
  price: "Cost",
  "wall volume": "Wall volume (m³)",
  "bore squared times length": "Bore² × length (m³)",
};

/** @param isSpilt formulas may look the column up by its heading, which therefore never changes */
function costColumn<Item>(
  { costBasis }: Outcome,
  cost: (item: Item) => number | undefined,
  isSpilt = false,
): ColumnRecipe<Item> | false {
  if (!costBasis) return false;
  const isPriced = costBasis === "price";
  const spilt = `Cost (${costBasis}${isPriced ? "" : ", m³"})`;
  return numberColumn(isSpilt ? spilt : MEASURES[costBasis], UNITS.none, isPriced ? 2 : 4, cost);
}

/**
 * @param standsAlone nothing else will state the zone's faults and assumptions, so its first row
 * does
 */
export function sectionsTable(outcome: Outcome, standsAlone: boolean): ResultTable {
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
    return [...warningsAt(zone, index), general].filter(Boolean).join("; ");
  };
  return tabulate<Line>("Sections", linesOf(outcome), [
    showsZones && textColumn("Zone", ({ zone }) => zone.zone.name),
    textColumn("Section", ({ section }) => section.name),
    showsPipes && textColumn("Pipe", ({ section }) => section.product?.name),
    boreColumn("Diameter", units.diameter, 1, ({ section }) => section.diameter),
    numberColumn("Flow", units.flow, 2, (line) => line.flow),
    numberColumn("Velocity", units.velocity, 2, (line) => line.velocity),
    numberColumn("Re", UNITS.none, 0, (line) => line.reynolds),
    textColumn("Regime", (line) => (line.flow > 0 ? regime(line.reynolds) : "no flow")),
    numberColumn("f", UNITS.none, 5, (line) => line.frictionFactor),
    numberColumn("Friction loss", units.length, 3, (line) => line.frictionLoss),
    numberColumn("Minor loss", units.length, 3, (line) => line.minorLoss),
    numberColumn("Cumulative loss", units.length, 3, (line) => line.cumulativeLoss),
    numberColumn(
      "Pressure",
      pressureUnit,
      3,
      (line) => line.pressure,
      (line) => densityOf(line.zone),
    ),
    numberColumn("Outflow", units.flow, 3, (line) => line.outflow),
    textColumn("Notes", notesOf),
  ]);
}

/** The sections with a row for each row of the input, so that the two can stand side by side. */
export function alignedSections(outcome: Outcome): ResultTable {
  const table = sectionsTable(outcome, true);
  const blank = table.columns.map(() => "");
  const rows = outcome.table.source.cells.slice(1).map((): (number | string)[] => blank);
  linesOf(outcome).forEach((line, index) => (rows[rowOf(line) - 1] = table.rows[index]));
  return { ...table, rows };
}

/**
 * @param standsAlone it has every column, and notes. Otherwise a uniformity is shown only where it
 * was earned.
 */
export function summaryTable(outcome: Outcome, standsAlone: boolean): ResultTable {
  const { units, pressureUnit, zones } = outcome;
  const showsEvenness = ({ zone }: ZoneOutcome): boolean =>
    standsAlone || zone.outlets !== undefined;
  const evennessColumn = (
    name: string,
    figure: "flowVariation" | "uniformity" | "distributionUniformity",
  ): ColumnRecipe<ZoneOutcome> | false =>
    zones.some(showsEvenness) &&
    numberColumn(name, UNITS.percent, 1, (zone) =>
      showsEvenness(zone) ? zone.summary[figure] : undefined,
    );
  const notesOf = (zone: ZoneOutcome): string =>
    [...notesOnZone(zone, outcome), ...(zone.zone.outlets ? [] : [FIXED_OUTFLOWS])].join(" ");
  return tabulate<ZoneOutcome>("Summary", outcome.zones, [
    textColumn("Zone", ({ zone }) => zone.name),
    numberColumn("Inlet flow", units.flow, 2, ({ summary }) => summary.inletFlow),
    numberColumn(
      "Inlet pressure",
      pressureUnit,
      2,
      ({ summary }) => summary.inletPressure,
      densityOf,
    ),
    numberColumn("Min pressure", pressureUnit, 2, ({ summary }) => summary.minPressure, densityOf),
    numberColumn("Total loss", units.length, 3, ({ summary }) => summary.totalLoss),
    numberColumn(
      "Pressure variation",
      UNITS.percent,
      1,
      ({ summary }) => summary.pressureVariation,
    ),
    evennessColumn("Flow variation", "flowVariation"),
    evennessColumn("CU", "uniformity"),
    evennessColumn("DU", "distributionUniformity"),
    numberColumn("Top velocity", units.velocity, 2, ({ summary }) => summary.topVelocity),
    costColumn(outcome, costOf),
    textColumn("Result", (zone) => resultOf(zone, outcome)),
    standsAlone && textColumn("Notes", notesOf),
  ]);
}

/** A pipe that has no name goes by its bore. */
export function pipeNameOf({ product, diameter }: Section, { units }: Outcome): string {
  return product?.name ?? boreName(diameter, units.diameter);
}

/** The length and cost of each size over the whole scheme, widest first, and their total. */
export function billOfMaterials(outcome: Outcome, isSpilt = false): ResultTable {
  const total = { name: "Total", diameter: 0, length: 0, cost: 0 };
  const items = new Map<string, typeof total>();
  for (const { section, zone, index } of linesOf(outcome)) {
    const name = pipeNameOf(section, outcome);
    const item = items.get(name) ?? { name, diameter: section.diameter, length: 0, cost: 0 };
    items.set(name, item);
    for (const sum of [item, total]) {
      sum.length += section.length;
      sum.cost += zone.sizing?.costs[index] ?? 0;
    }
  }
  const rows = [...items.values(), total].sort((a, b) => b.diameter - a.diameter);
  const table = tabulate("Bill of materials", rows, [
    textColumn(isSpilt ? "Bill of materials" : "Pipe", (item) => item.name),
    numberColumn("Length", outcome.units.length, 1, (item) => item.length),
    costColumn(outcome, (item) => item.cost, isSpilt),
  ]);
  return { ...table, hasTotal: true };
}

/** What PIPE.SUBMAIN_SIZE gives. */
export function designTable(outcome: Outcome): ResultTable {
  return sideBySide(alignedSections(outcome), billOfMaterials(outcome, true));
}
