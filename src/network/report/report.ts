import { DARCY_METHOD, LOSS_EQUATIONS, type Findings } from "../../reports/report.js";
import { countOf, listOf } from "../../words.js";
import {
  isUnderSuction,
  nodeResultsTable,
  pipeResultsTable,
  type NetworkResults,
} from "./results.js";
import { billOfPipes, extremesTable, workedNodes, workedPipes } from "./working-tables.js";

export function networkReport(results: NetworkResults): Findings {
  const { pipes, nodes, network } = results;
  const underSuction = nodes.filter(isUnderSuction).map(({ id }) => `"${id}"`);
  const verdict = [
    `Solved: ${countOf(pipes.length, "pipe")} and ${countOf(nodes.length, "node")}.`,
    ...(underSuction.length > 0 ? [`The pressure is negative at ${listOf(underSuction)}.`] : []),
  ];
  const basis = [
    `Viscosity: ${network.viscosity.toExponential(4)} m²/s. Flow and loss are positive from From to To.`,
    `${DARCY_METHOD} The turbulent law is Colebrook-White.`,
  ];
  return {
    title: "Pipe network",
    verdict,
    isWithinLimits: underSuction.length > 0 ? false : undefined,
    tables: [pipeResultsTable(results), nodeResultsTable(results)],
    standalone: () => pipeResultsTable(results),
    basis,
    edition: () => ({
      verdict: [
        ...verdict.toReversed(),
        "No limit on pressure or velocity was checked, other than that no pressure is negative.",
      ],
      front: [extremesTable(results), billOfPipes(results)],
      details: [workedPipes(results), workedNodes(results)],
      basis: [...basis, LOSS_EQUATIONS],
    }),
  };
}
