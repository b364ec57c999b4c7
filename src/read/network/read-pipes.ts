import type { Joint, NamedConduit, NetworkPipe, UnsizedPipe } from "../../engine/model/network.js";
import type { Row } from "../../tables/rows/row.js";
import type { Settings } from "../../tables/settings/settings.js";
import { pipeFinder } from "../named-pipes.js";
import { isClosed, readWall } from "../pipe-columns.js";
import { readPipeRating } from "../rating-columns.js";
import { hasBore, readBore, type PipeFinder } from "../read-bore.js";
import type { LinkRow } from "./link-columns.js";
import { linkName } from "./link-ends.js";
import { hasOneWayStatus } from "./link-kind.js";
import { NOMINAL_SIZE } from "./pitfalls.js";

export const isShut = (row: LinkRow): boolean => !hasOneWayStatus(row) && isClosed(row);

/** All of a pipe but its bore. */
function readRun(row: LinkRow, settings: Settings): Omit<UnsizedPipe, "kind" | "from" | "to"> {
  const fixedFriction = row.has("friction") ? row.number("friction") : undefined;
  if (fixedFriction && row.has("hazenC"))
    row.fail("friction", "the pipe has a C too. Remove one of them.");
  const wall = readWall(row, fixedFriction ? { roughness: settings.roughness } : settings);
  const [length, minorK] = [row.requiredNumber("length"), row.number("minorK") ?? 0];
  if (length === 0 && minorK === 0)
    row.fail(
      "length",
      "it is 0, so nothing resists the flow. Give a length, or join the two nodes into one.",
    );
  const id = linkName(row);
  return { id, length, minorK, fixedFriction, isClosed: isShut(row), ...wall };
}

export function readConduit(
  row: LinkRow,
  settings: Settings,
  findPipe = pipeFinder(),
): NamedConduit {
  const run = readRun(row, settings);
  return { ...run, ...readBore(row, run, findPipe, (note) => run.fixedFriction ?? row.note(note)) };
}

export type PipeReader<Pipe> = (
  row: LinkRow,
  joint: Joint,
  settings: Settings,
  findPipe: PipeFinder,
) => Pipe;

export const readNetworkPipe: PipeReader<NetworkPipe> = (row, joint, settings, findPipe) => {
  const conduit = readConduit(row, settings, findPipe);
  return { kind: "pipe", ...joint, ...conduit, rating: readPipeRating(row, conduit.product) };
};

/** For a pipe that is to be sized, whose row has half of a size. */
export function passOverOutside(row: Row<"wall" | "outside">): void {
  row.passOver("wall", "in favour of the sizes that are chosen");
  if (row.has("outside"))
    row.doubt(
      "outside",
      `this does not give a bore, so the pipe was given a new size. ${NOMINAL_SIZE.remedy}, or give its Wall too.`,
    );
  row.text("outside");
}

/** A pipe that has a size keeps it. */
export const readPipeToSize: PipeReader<NetworkPipe | UnsizedPipe> = (
  row,
  joint,
  settings,
  findPipe,
) => {
  if (hasBore(row)) return readNetworkPipe(row, joint, settings, findPipe);
  passOverOutside(row);
  return { kind: "unsized", ...joint, ...readRun(row, settings) };
};
