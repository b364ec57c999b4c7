// A layout as a table of zones, which every other job reads as it would one that was typed.

import { countOf } from "../cells/words.js";
import type { LaidBlocks, LaidSection, LaidZone } from "../read/layout/read-layout.js";
import { LEAST_LIKELY } from "../read/submain/percentages.js";
import type { Json } from "../reports/job.js";
import { shown } from "../reports/quantities.js";
import type { Findings } from "../reports/report.js";
import {
  numberColumn,
  tabulate,
  textColumn,
  type ColumnRecipe,
  type ResultTable,
} from "../reports/result-table.js";
import { waterUnitsOf } from "../units/unit-systems.js";
import { UNITS, type Unit } from "../units/units.js";

interface LaidLine extends LaidSection {
  zone: LaidZone;
}

const sumOf = (sections: readonly LaidSection[], of: (section: LaidSection) => number): number =>
  sections.reduce((sum, section) => sum + of(section), 0);

const areaOfZone = ({ sections }: LaidZone): number => sumOf(sections, ({ area }) => area);

const linesOf = ({ zones }: LaidBlocks): LaidLine[] =>
  zones.flatMap((zone) => zone.sections.map((section) => ({ ...section, zone })));

/**
 * @param isForCells a function may take a 0 for a blank, and a small percentage for a fraction, so
 * those are given with their units
 * @param places of decimals. By default only the noise of the arithmetic is rounded off.
 */
export function laidOutTable(layout: LaidBlocks, isForCells: boolean, places = 10): ResultTable {
  const { units, headings } = layout;
  const lines = linesOf(layout);
  const hasOpposite = lines.some(({ oppositeLength }) => oppositeLength > 0);
  function figures(
    name: string,
    unit: Unit,
    of: (line: LaidLine) => number | undefined,
  ): ColumnRecipe<LaidLine> {
    const column = numberColumn(name, unit, 2, of);
    const least = unit === UNITS.percent ? LEAST_LIKELY : Number.MIN_VALUE;
    function value(line: LaidLine): number | string | undefined {
      const exact = column.value(line) as number | undefined;
      const figure = exact && Number(Number(exact.toFixed(places)).toPrecision(12));
      return isForCells && Math.abs(figure ?? NaN) < least ? `${figure} ${unit.label}` : figure;
    }
    return { ...column, value };
  }
  const across = (of: (line: LaidLine) => number) => (line: LaidLine) =>
    line.oppositeLength > 0 ? of(line) : undefined;
  return tabulate<LaidLine>("Zones", lines, [
    textColumn("Zone", ({ zone }) => zone.name),
    textColumn("Section", ({ name }) => name),
    figures("Length", units.length, ({ length }) => length),
    figures("Elevation", units.length, (line) =>
      line.zone.hasLevels ? line.elevation : undefined,
    ),
    figures("Lateral length", units.length, ({ lateralLength }) => lateralLength),
    figures("Lateral slope", UNITS.percent, ({ lateralSlope }) => lateralSlope),
    hasOpposite &&
      figures(
        "Opposite length",
        units.length,
        across((line) => line.oppositeLength),
      ),
    hasOpposite &&
      figures(
        "Opposite slope",
        UNITS.percent,
        across((line) => line.oppositeSlope),
      ),
    figures("Area", waterUnitsOf(units).plot, ({ area }) => area),
    ...headings.map((heading) => ({
      heading,
      value: ({ handedOn }: LaidLine) => handedOn[heading] as number | string,
    })),
    textColumn("Notes", () => ""),
  ]);
}

function blocksTable({ zones, units }: LaidBlocks): ResultTable {
  const total = (name: string, of: (section: LaidSection) => number): ColumnRecipe<LaidZone> =>
    numberColumn(name, units.length, 0, ({ sections }) => sumOf(sections, of));
  return tabulate("Blocks", zones, [
    textColumn("Zone", ({ name }) => name),
    numberColumn("Rows", UNITS.none, 0, ({ sections }) => sections.length),
    numberColumn("Area", waterUnitsOf(units).area, 2, areaOfZone),
    total("Submain", ({ length }) => length),
    total("Laterals", ({ lateralLength, oppositeLength }) => lateralLength + oppositeLength),
  ]);
}

/** Such as "4 zones, 76 rows, 3.04 ha". */
export function layoutInBrief({ zones, units }: LaidBlocks): string {
  const sections = zones.flatMap((zone) => zone.sections);
  const area = sumOf(sections, (section) => section.area);
  return [
    ...(zones.length > 1 ? [countOf(zones.length, "zone")] : []),
    countOf(sections.length, "row"),
    shown(area, waterUnitsOf(units).area, undefined, 3),
  ].join(", ");
}

export function layoutReport(layout: LaidBlocks): Findings {
  const [sections, blocks] = [laidOutTable(layout, false), blocksTable(layout)];
  const verdict = [`Laid out: ${layoutInBrief(layout)}.`];
  return {
    title: "Layout",
    verdict,
    tables: [sections, blocks],
    summary: [blocks],
    standalone: () => sections,
    basis: [],
    method: [
      "Lengths and levels run in a straight line from a block's first row to its last. A section's Area is its laterals' length times the Row spacing.",
    ],
    edition: () => ({ verdict, front: [blocks], details: [sections] }),
  };
}

/** In SI base units, with slopes as fractions. */
export const layoutJson = (layout: LaidBlocks): Json => ({
  sections: linesOf(layout).map(({ zone, handedOn, ...section }) => ({
    zone: zone.name,
    ...section,
    handedOn,
  })),
  zones: layout.zones.map((zone) => ({ name: zone.name, area: areaOfZone(zone) })),
  notes: [],
});
