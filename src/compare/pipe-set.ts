import { DEFAULT_ROUGHNESS_NOTE, readBore } from "../catalogue/pipe-columns.js";
import { throughFlows } from "../submain/zone.js";
import { groupByZone } from "../submain/read/zone-rows.js";
import { SUBMAIN_SCHEMA, type SubmainKey } from "../submain/read/schema.js";
import { field } from "../tables/field.js";
import { notesOnReading, readTable } from "../tables/read-table.js";
import type { Schema } from "../tables/schema.js";
import {
  fluidOf,
  readSettings,
  unitsSetting,
  type SettingKey,
  type TypedSettings,
} from "../tables/settings/settings.js";
import type { Source } from "../tables/source.js";
import { readUnitSystem, systemOfColumns, type UnitSystem } from "../units/unit-systems.js";
import { toSI, UNITS } from "../units/units.js";
import type { ComparedPipe } from "./compare.js";

export const COMPARE_SETTINGS: readonly SettingKey[] = [
  "roughness",
  "temperature",
  "viscosity",
  "units",
];

export interface PipeSet {
  name: string;
  pipes: ComparedPipe[];
  units: UnitSystem;
  notes: string[];
}

/** A list of pipes, or a submain's table. */
export const PIPE_SET_SCHEMA: Schema<SubmainKey> = {
  ...SUBMAIN_SCHEMA,
  noun: "pipe",
  // Length plays no part, so a fault in that column must not matter.
  fields: { ...SUBMAIN_SCHEMA.fields, length: field("Length", "text") },
  needs: [
    ["flow", "outflow"],
    ["diameter", "pipe"],
  ],
};

export function readPipeSet(source: Source, typed: TypedSettings): PipeSet {
  const chosen = unitsSetting(typed);
  const table = readTable(source, PIPE_SET_SCHEMA, chosen);
  const { flow, outflow, diameter } = table.columns;
  const flowUnit = (flow ?? outflow)?.unit ?? UNITS.ls;
  const isUS = diameter
    ? diameter.unit === UNITS.in || diameter.unit === UNITS.ft
    : /^(gp|cfs)/.test(flowUnit.label);
  const units = chosen ?? systemOfColumns(flowUnit, isUS ? UNITS.ft : UNITS.m, diameter?.unit);
  const settings = readSettings(typed, units);
  const notes = new Set(notesOnReading(table));

  const pipes = [...groupByZone(table)].flatMap(([zone, rows]) => {
    const flows = flow
      ? rows.map((row) => row.requiredNumber("flow"))
      : throughFlows(rows.map((row) => row.number("outflow") ?? 0));
    return rows.flatMap((row, index) => {
      const bore = readBore(row, table, settings.roughness && toSI(settings.roughness));
      const label = row.text("section") ?? row.text("pipe") ?? String(index + 1);
      const name = table.columns.zone ? `${zone} ${label}` : label;
      const own = {
        temperature: row.quantity("temperature"),
        viscosity: row.quantity("viscosity"),
      };
      const { viscosity } = fluidOf(own.temperature || own.viscosity ? own : settings);
      if (bore.isRoughnessAssumed) notes.add(DEFAULT_ROUGHNESS_NOTE);
      if (flows[index] === 0) notes.add(`"${name}" has no flow, and so nothing to compare.`);
      return flows[index] === 0
        ? []
        : [
            {
              name,
              flow: flows[index],
              diameter: bore.diameter,
              roughness: bore.roughness,
              viscosity,
            },
          ];
    });
  });
  if (pipes.length === 0)
    table.rows[0].fail(flow ? "flow" : "outflow", "nothing flows in any pipe. Enter the flows.");
  if (!flow) notes.add("Each pipe's flow is the sum of the outflows from it onward.");
  return { name: source.name, pipes, units, notes: [...notes] };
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
  notes: [],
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
