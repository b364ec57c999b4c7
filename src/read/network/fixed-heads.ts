import { draws, type NetworkNode } from "../../engine/model/network.js";
import { hasFigure } from "../equipment-columns.js";
import { readPressure } from "../pressure.js";
import type { FeedRow } from "./feeds.js";
import type { NodeRow } from "./node-columns.js";

// A Head makes a node a reservoir, so one that was not meant must not be taken for one.

const MAY_BE_BLANK = "desktop Excel may pass a blank cell as 0";
const REMEDY = 'Type "-" in each Head cell that is not fixed, and "0 m" for a fixed head of 0.';

/**
 * The rows whose Head of 0 is a blank. Nothing draws from a reservoir, and none lies below its own
 * ground.
 * @param isDeadEnd whether just one pipe reaches a node
 */
export function blankHeads(rows: NodeRow[], isDeadEnd: (index: number) => boolean): Set<NodeRow> {
  const isSurelyBlank = (row: NodeRow): boolean =>
    row.mayBeBlank("head") &&
    (row.has("supplyPressure") ||
      row.has("demand") ||
      row.has("emitterFlow") ||
      (row as FeedRow).has("feeds") ||
      row.peekNumber("elevation") > 0);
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
export function doubtWorkedHeads(rows: NodeRow[], nodes: NetworkNode[]): void {
  const fixed = rows.filter(
    (row, index) => nodes[index].head !== undefined && !hasFigure(row, "supplyPressure"),
  );
  if (fixed.length < 2 || fixed[0].column("head")?.term === "Fixed head") return;
  const remedy = `Clear each Head that is not fixed, or ${fixed[0].orReadAs("head", "Fixed head")}.`;
  const drawing = rows.find((row, index) => draws(nodes[index]) && fixed.includes(row));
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

/** Metres. A level and a pressure are each rounded. */
const ROUNDING = 0.05;

/** A node's fixed head: the `head` that is given, or its Supply pressure over its Elevation. */
export function readSupplyHead(
  row: NodeRow,
  elevation: number | undefined,
  head: number | undefined,
  density: number,
): number | undefined {
  const pressure = readPressure(row, "supplyPressure", density);
  if (pressure === 0)
    row.note("A Supply pressure of 0 is taken as a blank. For an open tank, give its Head.");
  if (!pressure) return head;
  if (head !== undefined && Math.abs((elevation ?? head - pressure) + pressure - head) > ROUNDING)
    row.fail(
      "supplyPressure",
      "with the Elevation, it does not give this node's Head. Clear one of them.",
    );
  if (row.peekNumber("demand") > 0 || row.peekNumber("emitterFlow") > 0)
    row.doubt(
      "supplyPressure",
      `this node has a Demand, but was read as a source, so no pipe need supply it. If this is what it needs, ${row.orReadAs("supplyPressure", "Minimum pressure")}; if not, move its Demand to a node of its own.`,
    );
  return head ?? (elevation ?? 0) + pressure;
}

export function readMaxSupply(row: NodeRow, isFixed: boolean): number | undefined {
  const most = row.has("maxSupply") ? row.number("maxSupply") : undefined;
  if (most && !isFixed)
    row.doubt(
      "maxSupply",
      "this node is not a fixed head, so this was not checked. Give it on the row of the source.",
    );
  return isFixed ? most : undefined;
}
