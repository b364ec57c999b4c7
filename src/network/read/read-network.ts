import { field } from "../../tables/field.js";
import { notesOnReading, readTable, unitOf, type Table } from "../../tables/read-table.js";
import type { Schema } from "../../tables/schema.js";
import {
  fluidOf,
  readSettings,
  unitsSetting,
  type TypedSettings,
} from "../../tables/settings/settings.js";
import type { Source } from "../../tables/source.js";
import { systemOfColumns, type UnitSystem } from "../../units/unit-systems.js";
import { UNITS } from "../../units/units.js";
import type { Network, NetworkNode } from "../network.js";
import { indexByName, PIPES_SCHEMA, readLinks } from "./read-links.js";

const FIELDS = {
  id: field("Node", "text", "id, name, label, node id, node name, junction"),
  elevation: field(
    "Elevation",
    "length",
    "z, elev, level, rl, ground level, ground elevation, height",
  ),
  demand: field("Demand", "flow", "q, outflow, base demand, draw-off, take-off, flow"),
  head: field("Head", "length", "h, fixed head, total head, water level, hgl"),
};

type NodeKey = keyof typeof FIELDS;

export const NODES_SCHEMA: Schema<NodeKey> = {
  noun: "node",
  fields: FIELDS,
  needs: [["id"]],
  proof: ["id"],
  maxRows: 20_001,
};

export interface TabledNetwork extends Network {
  units: UnitSystem;
  notes: string[];
}

/** Where blanks may arrive as zeros, a Head of 0 is a blank only if the table shows that it must be. */
function zeroHeadsAreBlank({ source, rows }: Table<NodeKey>): boolean {
  const zeros = rows.filter((row) => row.cell("head") === 0);
  if (
    !source.blanksMayBeZero ||
    zeros.length === 0 ||
    rows.some((row) => row.cell("head") === null)
  )
    return false;
  if (zeros.some((row) => row.has("demand"))) return true;
  // With two nodes, a blank would leave a dead end in which nothing flows.
  if (rows.length === 2) return false;
  return zeros[0].fail(
    "head",
    'desktop Excel may pass a blank as 0, so this could be either. Type "-" in each Head cell that is not fixed.',
  );
}

function readNodes(table: Table<NodeKey>): NetworkNode[] {
  const skipsZeros = zeroHeadsAreBlank(table);
  const hasLevels = table.rows.some((row) => row.has("elevation"));
  return table.rows.map((row) => {
    const head = skipsZeros && !row.has("head") ? undefined : row.number("head");
    const elevation =
      hasLevels && head === undefined ? row.requiredNumber("elevation") : row.number("elevation");
    return {
      id: row.requiredText("id"),
      elevation: elevation ?? (hasLevels ? (head ?? 0) : 0),
      demand: row.number("demand") ?? 0,
      head,
    };
  });
}

export function readNetwork(
  pipeSource: Source,
  nodeSource: Source,
  typed: TypedSettings,
): TabledNetwork {
  const chosen = unitsSetting(typed);
  const pipeTable = readTable(pipeSource, PIPES_SCHEMA, chosen);
  const nodeTable = readTable(nodeSource, NODES_SCHEMA, chosen);
  const length = unitOf(pipeTable, "length") ?? UNITS.m;
  const flow = nodeTable.columns.demand?.unit ?? (length === UNITS.ft ? UNITS.gpm : UNITS.ls);
  const units = chosen ?? systemOfColumns(flow, length, pipeTable.columns.diameter?.unit);
  const settings = readSettings(typed, units);

  indexByName(pipeTable.rows, "id", "pipe");
  const nodeIndex = indexByName(nodeTable.rows, "id", "node");
  const { links, notes } = readLinks(pipeTable, settings);
  const pipes = pipeTable.rows.map((row, index) => {
    const [from, to] = [nodeIndex(row, "from"), nodeIndex(row, "to")];
    if (from === to)
      row.fail("to", `pipe "${links[index].id}" starts and ends at one node. Correct one end.`);
    return { ...links[index], from, to };
  });
  const nodeNotes = notesOnReading(nodeTable).map((note) => `Nodes: ${note}`);
  return {
    pipes,
    nodes: readNodes(nodeTable),
    viscosity: fluidOf(settings).viscosity,
    units,
    notes: [...notes, ...nodeNotes],
  };
}
