import type { SolvedMain } from "../network/outcome.js";

/** Of a zone's flow. */
const NEAR = 0.25;

/** A main that was worked by itself has each zone's flow as a Demand, which would now count twice. */
export function doubtLumpedDemands({ main, shifts }: SolvedMain): void {
  for (const { nodes, outflows } of shifts) {
    for (const [at, { feed, demand }] of nodes.entries()) {
      if (!feed || demand === 0) continue;
      const row = main.nodeTable.rows[at];
      if (Math.abs(demand / outflows[at] - 1) > NEAR)
        row.note("A node that has both a Zone and a Demand draws them both.");
      else
        row.doubt(
          "demand",
          "this was drawn as well as the flow of the node's Zone, and is much the same. If it is that zone's flow, clear it; if not, give it a node of its own.",
        );
    }
  }
}
