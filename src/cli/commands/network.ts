import { Command } from "commander";
import { NETWORK_SETTINGS, PIPES_SCHEMA } from "../../network/read/read-links.js";
import { NODES_SCHEMA, readNetwork } from "../../network/read/read-network.js";
import { networkReport, networkResults } from "../../network/report/results.js";
import { readSource } from "../files.js";
import { settingsOf, withTableOptions, type TableOptions } from "../options.js";
import { deliver } from "../output.js";

/** A workbook's pipes may have an ID column too, so its sheet of nodes must show more than that. */
const NODES_SHEET_SCHEMA: typeof NODES_SCHEMA = { ...NODES_SCHEMA, needs: [["id"], ["head"]] };

export const networkCommand = withTableOptions(
  new Command("network")
    .description("solve a branched or looped network")
    .argument("<pipes>", "a CSV or .xlsx table of pipes")
    .argument("<nodes>", "a CSV or .xlsx table of nodes")
    .option("--nodes-sheet <name>", "as --sheet, for the nodes"),
  NETWORK_SETTINGS,
).action(async (pipes: string, nodes: string, options: TableOptions & { nodesSheet?: string }) => {
  const pipeSource = await readSource(pipes, PIPES_SCHEMA, options.sheet);
  const nodeSource = await readSource(nodes, NODES_SHEET_SCHEMA, options.nodesSheet);
  const network = readNetwork(pipeSource, nodeSource, settingsOf(options));
  const results = networkResults(network);
  await deliver(
    { inputs: [pipes, nodes], report: () => networkReport(results, network), json: () => results },
    options,
  );
});
