import type { Reading } from "../../tables/reading.js";
import { fluidOf } from "../../tables/settings/settings.js";
import { unitOf } from "../../tables/table.js";
import { systemOfColumns, type UnitSystem } from "../../units/unit-systems.js";
import { UNITS } from "../../units/units.js";
import type { Network } from "../network.js";
import { indexByName, PIPES_SCHEMA, readLinks, readPipesTable } from "./read-links.js";
import { NODES_SCHEMA, readNodes } from "./read-nodes.js";

export interface TabledNetwork extends Network {
  units: UnitSystem;
}

export function readNetwork(reading: Reading): TabledNetwork {
  const pipeTable = readPipesTable(reading, PIPES_SCHEMA);
  const nodeTable = reading.table("nodes", NODES_SCHEMA);
  const length = unitOf(pipeTable, "length") ?? UNITS.m;
  const flow = nodeTable.columns.demand?.unit ?? (length === UNITS.ft ? UNITS.gpm : UNITS.ls);
  const own = systemOfColumns(flow, length, pipeTable.columns.diameter?.unit);
  const settings = reading.settingsIn(own)();

  const nodeIndex = indexByName(nodeTable.rows, "id", "node");
  const links = readLinks(pipeTable, settings);
  const pipes = pipeTable.rows.map((row, index) => {
    const [from, to] = [nodeIndex(row, "from"), nodeIndex(row, "to")];
    if (from === to)
      row.fail("to", `pipe "${links[index].id}" starts and ends at one node. Correct one end.`);
    return { ...links[index], from, to };
  });
  return {
    pipes,
    nodes: readNodes(nodeTable, pipes),
    viscosity: fluidOf(settings).viscosity,
    units: reading.resultUnits ?? own,
  };
}
