import { callFormula } from "../../functions/example-formula.js";
import { EXAMPLE_NODES, EXAMPLE_PIPES } from "../../network/example.js";
import { readNetwork } from "../../network/read/read-network.js";
import {
  networkResults,
  nodeResultsTable,
  pipeResultsTable,
} from "../../network/report/results.js";
import { absoluteAddress, areaAt } from "../../tables/address.js";
import type { Cells } from "../../cell.js";
import type { SheetPlan } from "../../workbook/sheets.js";
import { liveTable, sheetOf, spilledTable, titled, type Piece } from "./live-table.js";

const RESULTS_COLUMN = 6;

function typedTable(row: number, [headings, ...rows]: Cells): Piece {
  const columns = headings.map((heading, index) => ({
    heading: String(heading),
    values: rows.map((cells) => cells[index]),
  }));
  return liveTable({ row, column: 0 }, rows.length, columns);
}

export function networkSheet(): SheetPlan {
  const [pipesRow, nodesRow] = [3, 5 + EXAMPLE_PIPES.length];
  const addressOf = (row: number, cells: Cells): string =>
    absoluteAddress(areaAt({ row, column: 0 }, cells.length, cells[0].length));
  const args = [addressOf(pipesRow, EXAMPLE_PIPES), addressOf(nodesRow, EXAMPLE_NODES)];
  // Solved here only to learn the results' columns, for their formats.
  const network = readNetwork(
    { name: "pipes", cells: EXAMPLE_PIPES },
    { name: "nodes", cells: EXAMPLE_NODES },
    {},
  );
  const results = networkResults(network);
  return sheetOf(
    "Network",
    titled("A ring main", "Change any shaded cell. A dash means that a node's head is not fixed."),
    typedTable(nodesRow, EXAMPLE_NODES),
    typedTable(pipesRow, EXAMPLE_PIPES),
    spilledTable(
      { row: nodesRow, column: RESULTS_COLUMN },
      callFormula("NETWORK_NODES", ...args),
      nodeResultsTable(results, network).columns,
      results.nodes.length,
    ),
    spilledTable(
      { row: pipesRow, column: RESULTS_COLUMN },
      callFormula("NETWORK", ...args),
      pipeResultsTable(results, network).columns,
      results.pipes.length,
    ),
  );
}
