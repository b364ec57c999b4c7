import { linksAtNodes } from "../../engine/model/connections.js";
import type { Link, NetworkNode } from "../../engine/model/network.js";
import { equipmentIn } from "../../read/equipment-columns.js";
import type { TabledMain } from "../../read/network/read-network.js";
import { equipmentParts, pipePart, reducerParts, type BillPart } from "./parts.js";

/** "Pump P1", but not "Pump Bore pump". */
const named = (kind: string, id: string): string =>
  id.toLowerCase().includes(kind.toLowerCase()) ? id : `${kind} ${id}`;

function piecesInLink(link: Link): string[] {
  const { id, equipment, hasCheckValve } = link;
  if (link.kind === "pump") return [named("Pump", id)];
  const own = equipment?.names ?? (link.kind === "valve" ? [named(link.type, id)] : []);
  return hasCheckValve && link.kind === "pipe" ? [...own, "Check valve"] : own;
}

/** Every zone has a valve, which is what loses its node's Valve loss or plain Fixed loss. */
function piecesAtNode({ equipment, feed }: NetworkNode): string[] {
  const names = equipment?.names ?? [];
  if (!feed) return names;
  const others = names.filter((name) => (equipmentIn(name) ?? "valve") !== "valve");
  return [feed.regulator ? "Zone valve with regulator" : "Zone valve", ...others];
}

/** All that a main is built from. Where pipes meet, each that is narrower than the widest has a reducer. */
export function partsOfMain(main: TabledMain): BillPart[] {
  const { links, nodes, table, nodeTable } = main;
  const inLinks = links.flatMap((link, at) => [
    ...(link.kind === "pipe" ? [pipePart(link, table.rows[at], main)] : []),
    ...equipmentParts(piecesInLink(link), table.rows[at]),
  ]);
  const atNodes = linksAtNodes(main).flatMap((meeting, at) => {
    const pipes = meeting.map((link) => links[link]).filter((link) => link.kind === "pipe");
    const [widest, ...others] = pipes.sort((a, b) => b.diameter - a.diameter);
    const isJoint = nodes[at].head === undefined;
    return [
      ...(isJoint ? others.flatMap((pipe) => reducerParts(widest, pipe, main)) : []),
      ...equipmentParts(piecesAtNode(nodes[at]), nodeTable.rows[at]),
    ];
  });
  return [...inLinks, ...atNodes];
}
