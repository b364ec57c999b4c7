import { field } from "../../tables/field.js";
import type { Row } from "../../tables/rows/row.js";
import type { Schema } from "../../tables/schema.js";
import type { Table } from "../../tables/table.js";
import type { NetworkNode, NetworkPipe } from "../network.js";

const FIELDS = {
  id: field("Node", "text", { terms: ["Node", "Label"], isLabel: true }),
  elevation: field("Elevation", "length"),
  demand: field("Demand", "flow", { terms: ["Demand", "Outflow", "Flow"], isAdditive: true }),
  head: field("Head", "length", { terms: ["Head", "Fixed head"], prefers: "Fixed head" }),
};

export type NodeKey = keyof typeof FIELDS;
type NodeRow = Row<NodeKey>;

export const NODES_SCHEMA: Schema<NodeKey> = {
  noun: "node",
  fields: FIELDS,
  needs: [["id"], ["head"]],
  // As in EPANET, the junctions may be listed apart from the reservoirs.
  stackedNeeds: [["id"], ["elevation", "demand"]],
  proof: ["id"],
  assumptions: {
    elevation: { taken: "the ground is taken as level" },
    head: { taken: "these nodes have no fixed head" },
    demand: { taken: "the nodes draw nothing" },
  },
  maxRows: 20_001,
};

const MAY_BE_BLANK = "desktop Excel may pass a blank cell as 0";
const REMEDY = 'Type "-" in each Head cell that is not fixed, and "0 m" for a fixed head of 0.';

/**
 * The rows whose Head of 0 is a blank. Nothing draws from a reservoir, and none lies below its own
 * ground.
 * @param isDeadEnd whether just one pipe reaches a node
 */
function blankHeads(rows: NodeRow[], isDeadEnd: (index: number) => boolean): Set<NodeRow> {
  const isSurelyBlank = (row: NodeRow): boolean =>
    row.mayBeBlank("head") && (row.has("demand") || row.peekNumber("elevation") > 0);
  const blanks = new Set(rows.filter(isSurelyBlank));
  const showsBlanks = blanks.size > 0;
  // With two nodes, a blank would leave a dead end in which nothing flows.
  const showsZeros = rows.length === 2 || rows.some((row) => row.peek("head") === null);

  for (const [index, row] of rows.entries()) {
    if (!row.mayBeBlank("head") || blanks.has(row)) continue;
    if (showsZeros && isDeadEnd(index))
      row.note(`A Head of 0 at a dead end is taken as fixed, though ${MAY_BE_BLANK}.`);
    else if (showsZeros)
      row.doubt("head", `it was read as a fixed head of 0, but ${MAY_BE_BLANK}. ${REMEDY}`);
    else if (showsBlanks && !isDeadEnd(index)) blanks.add(row);
    else
      row.fail("head", `desktop Excel may pass a blank as 0, so this could be either. ${REMEDY}`);
  }
  if (blanks.size > 0)
    rows[0].note(
      `A Head of 0 is taken as not fixed where it could not be a reservoir's: ${MAY_BE_BLANK}.`,
    );
  return blanks;
}

/**
 * Heads that were worked out elsewhere, and left in the table, would make reservoirs of junctions.
 */
function doubtWorkedHeads(rows: NodeRow[], nodes: NetworkNode[]): void {
  const fixed = rows.filter((_, index) => nodes[index].head !== undefined);
  if (fixed.length < 2 || fixed[0].column("head")?.term === "Fixed head") return;
  const remedy = 'Clear each Head that is not fixed, or head the column "Fixed head".';
  const drawing = rows.find(
    (_, index) => nodes[index].head !== undefined && nodes[index].demand > 0,
  );
  if (fixed.length === rows.length && (drawing || rows.length > 2))
    (drawing ?? fixed[1]).doubt(
      "head",
      `every node has a Head, so every node was read as a reservoir. ${remedy}`,
    );
  else
    drawing?.doubt(
      "head",
      `this node has a Demand, but was read as a reservoir, so no pipe need supply it. ${remedy}`,
    );
}

export function readNodes({ rows }: Table<NodeKey>, pipes: readonly NetworkPipe[]): NetworkNode[] {
  const reached = rows.map(() => 0);
  for (const { from, to } of pipes) [from, to].forEach((end) => reached[end]++);
  const blanks = blankHeads(rows, (index) => reached[index] <= 1);
  const hasLevels = rows.some((row) => row.has("elevation"));

  const nodes = rows.map((row) => {
    const head = blanks.has(row) ? undefined : row.number("head");
    const elevation =
      hasLevels && head === undefined ? row.requiredNumber("elevation") : row.number("elevation");
    return {
      id: row.requiredText("id"),
      elevation: elevation ?? (hasLevels ? (head ?? 0) : 0),
      demand: row.number("demand") ?? 0,
      head,
    };
  });
  doubtWorkedHeads(rows, nodes);
  return nodes;
}
