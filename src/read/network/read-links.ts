import { ifItLoses } from "../../engine/model/equipment.js";
import type { Link, NetworkPipe } from "../../engine/model/network.js";
import type { Reading } from "../../tables/reading/reading.js";
import type { Table } from "../../tables/rows/table.js";
import { fluidOf, type Settings } from "../../tables/settings/settings.js";
import { hasFigure } from "../equipment-columns.js";
import { refuseIdleC } from "../pipe-columns.js";
import type { PipeFinder } from "../read-bore.js";
import { indexByName } from "./index-by-name.js";
import type { LinkKey, LinkRow } from "./link-columns.js";
import { linkName, readEnds } from "./link-ends.js";
import { hasCheckValve, kindOfLink } from "./link-kind.js";
import type { NodeKey } from "./node-columns.js";
import { readCurves } from "./read-curves.js";
import { readLinkEquipment, readPassiveDevice, readPump, readValve } from "./read-devices.js";
import type { PipeReader } from "./read-pipes.js";

/** Reading a 0 settles it, whether or not this kind of link has a use for its column. */
function takeFillers(row: LinkRow): void {
  for (const key of ["power", "setting", "flowLimit", "efficiency", "minorK"] as const)
    if (row.has(key) && !hasFigure(row, key)) row.text(key);
}

export type NoPipe = Exclude<Link, NetworkPipe>;

export function readLinks<Pipe>(
  reading: Reading,
  [pipes, nodes]: [Table<LinkKey>, Table<NodeKey>],
  settings: Settings,
  readPipe: PipeReader<Pipe>,
  findPipe: PipeFinder,
): (Pipe | NoPipe)[] {
  const { density } = fluidOf(settings);
  const nodeIndex = indexByName(nodes.rows, "id", "node");
  const names = new Set(nodes.rows.map((row) => row.requiredText("id")));
  const curves = readCurves(reading, density);
  const plain: LinkRow[] = [];
  const links = pipes.rows.map((row) => {
    const id = linkName(row);
    const ends =
      row.column("from") && row.column("to") ? [] : readEnds(row, (name) => names.has(name));
    const [from, to] = [nodeIndex(row, "from", ends[0]), nodeIndex(row, "to", ends[1])];
    if (from === to) row.fail("to", `pipe "${id}" starts and ends at one node. Correct one end.`);
    takeFillers(row);
    const kind = kindOfLink(row);
    if (kind === "pump") return readPump(row, { id, from, to }, curves, density);
    const equipment = readLinkEquipment(row, curves, density);
    const joint = {
      id,
      from,
      to,
      hasCheckValve: hasCheckValve(row),
      equipment: ifItLoses(equipment),
    };
    switch (kind) {
      case "pipe":
        plain.push(row);
        return readPipe(row, joint, settings, findPipe);
      case "PRV":
      case "PSV":
      case "FCV":
      case "PBV":
        return readValve(row, joint, kind, { density, findPipe });
      default:
        return readPassiveDevice(row, { ...joint, equipment }, kind, findPipe);
    }
  });
  if (plain.length > 0) refuseIdleC(plain, settings);
  return links;
}
