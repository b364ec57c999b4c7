// A link's two ends, and its name: under whatever headings, or both in one cell as "A-B".

import { findPipe } from "../../catalogue/pipes.js";
import { quote, type Cell } from "../../cells/cell.js";
import { isEmpty, textOf } from "../../tables/cell-kinds.js";
import { isNames } from "../../tables/reading/guess.js";
import type { Row } from "../../tables/rows/row.js";
import type { SeenColumn, Telling } from "../../tables/schema.js";

type EndKey = "id" | "from" | "to" | "ends";
type IsNode = (name: string) => boolean;

const BETWEEN = /\s*(?:->|[-–—>→/_]|\s\p{L}{1,4}\s)\s*/gu;

/** Each way to part a text at one such mark. */
const partingsOf = (text: string): [string, string][] =>
  [...text.matchAll(BETWEEN)].map(({ 0: mark, index }) => [
    text.slice(0, index),
    text.slice(index + mark.length),
  ]);

/** The two nodes that a text such as "S-A" or "Tank to Shed" names, if it parts so in one way only. */
function splitEnds(text: string, isNode: IsNode): [string, string] | undefined {
  const ways = partingsOf(text).filter((ends) => ends.every(isNode));
  return ways.length === 1 ? ways[0] : undefined;
}

const nameIn = (cell: Cell): string => String(cell).trim();

/** The names at a row's ends, as far as they can be seen. Looking is not using. */
export function peekEnds(row: Row<EndKey>): string[] {
  if (row.column("from"))
    return [row.peek("from"), row.peek("to")].filter((cell) => cell !== null).map(nameIn);
  return partingsOf(nameIn(row.peek("ends") ?? "")).flat();
}

/** For a row that has both in one cell. */
export function readEnds(row: Row<EndKey>, isNode: IsNode): [string, string] {
  const text = row.requiredText("ends");
  return (
    splitEnds(text, isNode) ??
    row.fail("ends", `${quote(text)} is not the names of two nodes. Give them as "A-B".`)
  );
}

/** Its Pipe ID, or failing that its ends. */
export function linkName(row: Row<EndKey>): string {
  if (row.column("id")) return row.requiredText("id");
  if (!row.column("from")) return row.requiredText("ends");
  return `${row.requiredText("from")}-${row.requiredText("to")}`;
}

const holdsOnly = ({ cells, unit }: SeenColumn, test: IsNode): boolean => {
  const filled = cells.filter((cell) => !isEmpty(cell));
  return unit === "" && 2 * filled.length > cells.length && filled.map(nameIn).every(test);
};

/** Which way a link points matters only to a pump or a valve. */
const DIRECTED = ["type", "status", "curve", "power", "setting", "flowLimit"];

function tellEnds(
  read: ReadonlyMap<string, SeenColumn>,
  free: SeenColumn[],
  isNode: IsNode,
): Telling[] {
  const isSure = !DIRECTED.some((key) => read.has(key));
  const wanted = ["From", "To"].filter((meaning) => !read.has(meaning.toLowerCase()));
  if (wanted.length === 0 || read.has("ends")) return [];
  // Pipes numbered 1, 2, 3 could pass for nodes' names, but they come first.
  const named = free.filter((column) => holdsOnly(column, isNode));
  const ends = named.length > wanted.length && isNames(named[0]) ? named.slice(1) : named;
  if (ends.length === wanted.length)
    return ends.map((column, at) => ({ column, meaning: wanted[at], isSure }));
  const column = [read.get("id") ?? [], read.get("pipe") ?? [], free]
    .flat()
    .find(
      ({ cells }) =>
        2 * cells.filter((cell) => splitEnds(nameIn(cell), isNode)).length > cells.length,
    );
  return column && wanted.length === 2 ? [{ column, meaning: "From-To", isSure }] : [];
}

/** The columns of a table of pipes that hold names: of its ends, of its pipes and of their kinds. */
export function tellNames(
  read: ReadonlyMap<string, SeenColumn>,
  free: SeenColumn[],
  nodes: ReadonlySet<string>,
): Telling[] {
  const told = tellEnds(read, free, (name) => nodes.has(name));
  const rest = free.filter((column) => !told.some((each) => each.column === column));
  const isKinds = ({ cells }: SeenColumn): boolean => cells.some((cell) => findPipe(textOf(cell)));
  const [pipe, kinds] = [read.get("pipe"), rest.find(isKinds)];
  const sure = (column: SeenColumn, meaning: string): Telling => ({
    column,
    meaning,
    isSure: true,
  });
  if (pipe && kinds && !isKinds(pipe) && !read.has("diameter") && !read.has("id"))
    return [...told, sure(pipe, "Pipe ID"), sure(kinds, "Pipe")];
  const names = read.has("id") || pipe ? undefined : rest.find(isNames);
  return names && names !== kinds ? [...told, sure(names, "Pipe ID")] : told;
}
