import type { Cells } from "../../cell.js";
import { callFormula } from "../../functions/example-formula.js";
import { EXAMPLE_NODES, EXAMPLE_PIPES } from "../../network/example.js";
import { NETWORK_JOB } from "../../network/jobs.js";
import { nodeResultsTable, pipeResultsTable } from "../../network/report/results.js";
import { runJob } from "../../reports/run-job.js";
import { absoluteAddress, areaAt } from "../../tables/address.js";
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
  const sources = {
    pipes: { name: "pipes", cells: EXAMPLE_PIPES },
    nodes: { name: "nodes", cells: EXAMPLE_NODES },
  };
  const results = runJob(NETWORK_JOB, sources, {});
  return sheetOf(
    "Network",
    titled("A ring main", "Change any shaded cell. A dash means that a node's head is not fixed."),
    typedTable(nodesRow, EXAMPLE_NODES),
    typedTable(pipesRow, EXAMPLE_PIPES),
    spilledTable(
      { row: nodesRow, column: RESULTS_COLUMN },
      callFormula("NETWORK_NODES", ...args),
      nodeResultsTable(results).columns,
      results.nodes.length,
    ),
    spilledTable(
      { row: pipesRow, column: RESULTS_COLUMN },
      callFormula("NETWORK", ...args),
      pipeResultsTable(results).columns,
      results.pipes.length,
    ),
  );
}
