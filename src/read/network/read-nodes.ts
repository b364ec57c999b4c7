import { ifItLoses } from "../../engine/model/equipment.js";
import { draws, type Joint, type NetworkNode } from "../../engine/model/network.js";
import { USUAL_EXPONENT } from "../../engine/model/outlet.js";
import { headingAsRead } from "../../tables/headers/header.js";
import { hasWord, means } from "../../tables/languages/vocabulary.js";
import type { Row } from "../../tables/rows/row.js";
import { waive, type Table } from "../../tables/rows/table.js";
import { orIgnore } from "../../tables/settings/remedies.js";
import { fluidOf, type Settings } from "../../tables/settings/settings.js";
import { toSI } from "../../units/units.js";
import { readEquipment } from "../equipment-columns.js";
import { readPressure } from "../pressure.js";
import { readFeed, type FeedRow } from "./feeds.js";
import { blankHeads, doubtWorkedHeads, readMaxSupply, readSupplyHead } from "./fixed-heads.js";
import type { NodeKey, NodeRow } from "./node-columns.js";

/** A 0 is what a formula leaves for a blank, so it never takes the place of the setting. */
function readMinimum(row: NodeRow, isFixed: boolean, settings: Settings): number | undefined {
  const minimum = readPressure(row, "minimumPressure", fluidOf(settings).density);
  if (minimum === 0) row.note("A Minimum pressure of 0 is taken as a blank.");
  if (minimum && isFixed) row.note("A Minimum pressure at a fixed head judges nothing.");
  return isFixed ? undefined : minimum || undefined;
}

/** Metres. EPANET gives an emitter's flow at 1 m or 1 psi, where no sprinkler is meant to run. */
const LEAST_RATED = 1.2;

/** In a table with no Rated pressure, an Emitter flow is a fixed one. */
function readDraw(row: NodeRow, settings: Settings): Pick<NetworkNode, "demand" | "outlet"> {
  const demand = row.number("demand") ?? 0;
  const ratedFlow = row.number("emitterFlow") ?? 0;
  if (ratedFlow === 0) {
    if (row.column("emitterFlow"))
      for (const key of ["ratedPressure", "exponent"] as const)
        if (row.has(key) && demand === 0) row.passOver(key, "where there is no Emitter flow");
    return { demand };
  }
  if (!row.column("ratedPressure")) {
    row.note("With no Rated pressure, an Emitter flow is taken as fixed.");
    if (demand !== 0 && demand !== ratedFlow)
      row.fail("emitterFlow", "the node has a Demand too. Add a Rated pressure, or remove one.");
    return { demand: ratedFlow };
  }
  const ratedPressure = readPressure(row, "ratedPressure", fluidOf(settings).density);
  if (!ratedPressure || ratedFlow < 0)
    row.fail("emitterFlow", "an Emitter flow and its Rated pressure must both be above 0.");
  const own = row.has("exponent") ? row.number("exponent") : undefined;
  const exponent = own ?? settings.exponent?.value ?? USUAL_EXPONENT;
  if (exponent === 0) return { demand: demand + ratedFlow };
  const isCoefficient = ratedPressure < LEAST_RATED;
  return { demand, outlet: { ratedFlow, ratedPressure, exponent, isCoefficient } };
}

/** What lies between a node and its outlet. A node that draws nothing has no outlet. */
function readOfftake(
  row: NodeRow,
  { isDrawing, isFeeding }: Record<"isDrawing" | "isFeeding", boolean>,
  settings: Settings,
): Pick<NetworkNode, "equipment" | "riser"> {
  const equipment = ifItLoses(
    readEquipment(row as Row<string>, fluidOf(settings).density, row.requiredText("id")),
  );
  if (isFeeding && !isDrawing) {
    if (row.has("riser") && row.number("riser"))
      row.doubt("riser", "this was not used. Give a zone's Riser in the table of zones.");
    return { equipment };
  }
  const riser = row.has("riser") ? row.number("riser") : settings.riser && toSI(settings.riser);
  if (equipment && !isDrawing)
    row.doubt(
      "fixedLoss",
      "at a node this is lost only by what is drawn there, and this node draws nothing. If the water passes through it, give it on the pipe's row; if not, clear it.",
    );
  return isDrawing ? { equipment, riser } : {};
}

/** A count beside one outlet's flow would be left out. */
function doubtCounts({ parts }: Table<NodeKey>): void {
  for (const { unread, layout, rows } of parts) {
    const count = unread.find(({ heading }) => means(heading, "Outlets"));
    const flow = layout.columns.demand ?? layout.columns.emitterFlow;
    if (count && flow && hasWord(headingAsRead(flow), "each"))
      rows[0]?.doubt(
        flow.key,
        `this was taken as a node's whole flow, and not multiplied by "${count.heading}". Give the whole flow as its Demand, or ${orIgnore(count.heading)}.`,
      );
  }
}

function readPosition(row: NodeRow): NetworkNode["position"] {
  const [x, y] = (["x", "y"] as const).map((key) => Number(row.text(key)?.replace(",", ".")));
  return Number.isFinite(x + y) ? { x, y } : undefined;
}

export function readNodes(
  table: Table<NodeKey>,
  links: readonly Joint[],
  settings: Settings,
): NetworkNode[] {
  const { rows } = table;
  const reached = rows.map(() => 0);
  for (const { from, to } of links) [from, to].forEach((end) => reached[end]++);
  const blanks = blankHeads(rows, (index) => reached[index] <= 1);
  const hasLevels = rows.some((row) => row.has("elevation"));
  if (table.columns.emitterFlow && !table.columns.demand) waive(table, ["demand"], "");
  if (table.columns.supplyPressure && !table.columns.head) waive(table, ["head"], "");
  doubtCounts(table);

  const nodes = rows.map((row): NetworkNode => {
    const given = blanks.has(row) ? undefined : row.number("head");
    const elevation =
      hasLevels && given === undefined ? row.requiredNumber("elevation") : row.number("elevation");
    const head = readSupplyHead(row, elevation, given, fluidOf(settings).density);
    const draw = readDraw(row, settings);
    const isDrawing = head === undefined && (draw.demand > 0 || draw.outlet !== undefined);
    const feed = readFeed(row as FeedRow, fluidOf(settings).density);
    if (feed && draw.outlet)
      row.fail("emitterFlow", "this node feeds a Zone too. Give the outlet a node of its own.");
    return {
      id: row.requiredText("id"),
      elevation: elevation ?? (hasLevels ? (head ?? 0) : 0),
      ...draw,
      ...(feed && { feed }),
      ...readOfftake(row, { isDrawing, isFeeding: feed !== undefined }, settings),
      head,
      maxSupply: readMaxSupply(row, head !== undefined),
      minimumPressure: readMinimum(row, head !== undefined, settings),
      position: readPosition(row),
    };
  });
  doubtWorkedHeads(rows, nodes);
  return nodes;
}

/** A zone whose flow was left out asks nothing of the main, and so would pass. */
export function doubtIdleLimits(rows: NodeRow[], nodes: NetworkNode[], hasMinimum: boolean): void {
  const isBlank = (row: NodeRow): boolean =>
    (row.peek("demand") ?? row.peek("emitterFlow")) === null;
  for (const [index, row] of rows.entries()) {
    const { shifts, head, feed } = nodes[index];
    const remedy = (row as FeedRow).column("feeds") ? "its Zone or its Demand" : "its Demand";
    if (shifts && head === undefined && !feed && isBlank(row))
      row.doubt(
        "shift",
        `this node has a Shift but no flow, so it drew nothing. Give ${remedy}, or 0.`,
      );
  }
  if (hasMinimum && !nodes.some((node) => draws(node) || node.minimumPressure))
    rows[0].doubt(
      "demand",
      "no node draws water, so the Minimum pressure was not checked. Give the Demands, or clear it.",
    );
}
