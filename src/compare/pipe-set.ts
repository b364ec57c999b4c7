import { throughFlows } from "../hydraulics/through-flows.js";
import { pipeFinder } from "../read/named-pipes.js";
import { doubtNominalDiameters } from "../read/nominal-diameters.js";
import { readRoughness } from "../read/pipe-columns.js";
import { readBore } from "../read/read-bore.js";
import {
  isInletRow,
  SECTIONS_SCHEMA,
  type SectionKey,
  type SectionRow,
} from "../read/submain/section-columns.js";
import type { Reading } from "../tables/reading/reading.js";
import { waive, type Table } from "../tables/rows/table.js";
import { groupByZone } from "../tables/rows/zones.js";
import type { Schema } from "../tables/schema.js";
import { COMMON_SETTINGS, type SettingKey } from "../tables/settings/setting-list.js";
import { fluidOf, type Settings } from "../tables/settings/settings.js";
import { ANY } from "../units/bounds.js";
import { readUnitSystem, systemOfColumns, type UnitSystem } from "../units/unit-systems.js";
import { UNITS } from "../units/units.js";
import type { ComparedPipe } from "./compare.js";

export const COMPARE_SETTINGS: readonly SettingKey[] = [
  "roughness",
  "temperature",
  "viscosity",
  ...COMMON_SETTINGS,
];

export interface PipeSet {
  name: string;
  pipes: ComparedPipe[];
  units: UnitSystem;
}

/** A list of pipes, or a submain's table. */
export const PIPE_SET_SCHEMA: Schema<SectionKey> = {
  ...SECTIONS_SCHEMA,
  noun: "pipe",
  tell: undefined,
  // A network's flows have signs, and friction does not depend on them.
  fields: { ...SECTIONS_SCHEMA.fields, flow: { ...SECTIONS_SCHEMA.fields.flow, bounds: ANY } },
  needs: [
    ["flow", "outflow"],
    ["diameter", "pipe"],
  ],
};

const USED: SectionKey[] = [
  "zone",
  "section",
  "flow",
  "diameter",
  "pipe",
  "roughness",
  "material",
  "temperature",
  "viscosity",
];

function unitsOf({ columns: { flow, outflow, diameter } }: Table<SectionKey>): UnitSystem {
  const flowUnit = (flow ?? outflow)?.unit ?? UNITS.ls;
  const isUS = diameter
    ? diameter.unit === UNITS.in || diameter.unit === UNITS.ft
    : /^(gp|cfs)/.test(flowUnit.label);
  return systemOfColumns(flowUnit, isUS ? UNITS.ft : UNITS.m, diameter?.unit);
}

function flowsInRows(rows: SectionRow[]): number[] {
  if (rows[0].column("flow")) return rows.map((row) => Math.abs(row.requiredNumber("flow")));
  rows[0].note("Each pipe's flow is the sum of the outflows from it onward.");
  return throughFlows(rows.map((row) => row.number("outflow") ?? 0));
}

function readComparedPipe(
  row: SectionRow,
  flow: number,
  name: string,
  settings: Settings,
): ComparedPipe {
  // The baseline is for a roughness, whatever C the row has.
  const { diameter, roughness } = readBore(
    row,
    { roughness: readRoughness(row, settings) },
    pipeFinder(),
    (note) => row.note(note),
  );
  const own = {
    temperature: row.quantity("temperature"),
    viscosity: row.has("viscosity") ? row.quantity("viscosity") : undefined,
  };
  const { viscosity } = fluidOf(own.temperature || own.viscosity ? own : settings);
  if (flow === 0) row.note(`"${name}" has no flow, and so nothing to compare.`);
  return { name, flow, diameter, roughness, viscosity };
}

/** @param readsC Hazen-Williams is compared, so a column of C plays a part */
export function readPipeSet(reading: Reading, readsC: boolean): PipeSet {
  const table = reading.table("pipes", PIPE_SET_SCHEMA);
  doubtNominalDiameters(table);
  const units = unitsOf(table);
  const settingsAt = reading.settingsIn(units);

  const zones = groupByZone(table);
  const all = [...zones].flatMap(([zone, given]) => {
    const rows = isInletRow(given) ? given.slice(1) : given;
    if (rows !== given)
      given[0].layout.ledger.passOver({ rows: [given[0].index] }, "as it is the inlet");
    const flows = flowsInRows(rows);
    return rows.map((row, index) => {
      const label = row.text("section") ?? row.text("pipe") ?? String(index + 1);
      const name = table.columns.zone || zones.size > 1 ? `${zone} ${label}` : label;
      const pipe = readComparedPipe(row, flows[index], name, settingsAt(row));
      return readsC && row.has("hazenC") ? { ...pipe, hazenC: row.number("hazenC") } : pipe;
    });
  });
  const unused = (Object.keys(PIPE_SET_SCHEMA.fields) as SectionKey[]).filter(
    (key) => !USED.includes(key) && !(readsC && key === "hazenC"),
  );
  waive(table, table.columns.flow ? [...unused, "zone"] : unused, "as they play no part here");

  const pipes = all.filter(({ flow }) => flow > 0);
  if (pipes.length === 0)
    table.rows[0].fail(
      table.columns.flow ? "flow" : "outflow",
      "nothing flows in any pipe. Enter the flows.",
    );
  return { name: table.source.name, pipes, units: reading.resultUnits ?? units };
}

/** Diameter in millimetres and flow in L/s, from Tjong and Brough's Table 1. */
const BLENHEIM_PIPES = [
  [50, 2],
  [75, 5],
  [100, 10],
  [150, 20],
  [200, 40],
  [250, 60],
  [300, 90],
  [375, 140],
  [450, 200],
  [500, 250],
  [575, 330],
  [750, 550],
  [1050, 1100],
];

/** The paper's pipes, slimed and then clean, at its viscosity. */
export const BLENHEIM: PipeSet = {
  name: "the Blenheim set (Tjong and Brough, Table 1)",
  units: readUnitSystem("L/s"),
  pipes: [0.6, 0.007].flatMap((roughness) =>
    BLENHEIM_PIPES.map(([diameter, flow]) => ({
      name: `${diameter} ${roughness > 0.1 ? "slimed" : "clean"}`,
      flow: flow / 1000,
      diameter: diameter / 1000,
      roughness: roughness / 1000,
      viscosity: 1e-6,
    })),
  ),
};
