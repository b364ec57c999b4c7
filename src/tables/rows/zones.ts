import { quote, type Cell } from "../../cells/cell.js";
import { nameKey } from "../../cells/words.js";
import { textOf } from "../cell-kinds.js";
import { hasWord, isWord, meaningsOf, wordsOf } from "../languages/vocabulary.js";
import type { Row } from "./row.js";
import type { Table } from "./table.js";
import { totalLabel } from "./totals.js";

type ZoneRow = Row<"zone">;

/** The name of a table's only zone, and of rows before the first named one. */
const UNNAMED = "Submain";

/** Whether a text starts with a word for a zone, such as "Block". */
const speaksOfZone = (text: string): boolean => meaningsOf(wordsOf(text)[0] ?? "").includes("Zone");

/** "Zone 2", "Block B, top paddock" and "Zone North", but not "Block valve here". */
function isZoneTitle(text: string): boolean {
  const words = wordsOf(text);
  return (
    speaksOfZone(text) &&
    (words.length === 2
      ? !hasWord(text, "machine")
      : /^(\p{L}?\d+\p{L}?|\p{L}|[ivx]+)$/u.test(words[1] ?? ""))
  );
}

const textsIn = (cells: Cell[]): string[] => cells.map(textOf).filter(Boolean);

/** In a table with no Zone column, the zone that a title above each row starts. */
function zonesByTitle<Key extends string>({
  source,
  rows,
  breaksAbove,
}: Table<Key>): Map<Row<Key>, string> {
  const titles = new Map<Row<Key>, string>();
  const top = source.cells.slice(0, rows[0].index).flatMap(textsIn).findLast(isZoneTitle);
  for (const [row, breaks] of breaksAbove) {
    if (row === rows[0] || row.column("zone" as Key)) continue;
    for (const { row: above } of breaks.filter(({ kind }) => kind === "note")) {
      const title = textsIn(source.cells[above.index]).find(
        (text) => speaksOfZone(text) && !totalLabel(text),
      );
      if (title === undefined) continue;
      if (!isZoneTitle(title) || !(top || rows[0].column("zone" as Key)))
        above.fail(
          "zone" as Key,
          `${quote(title)} seems to separate two zones. Add a Zone column, so that each is solved on its own.`,
        );
      titles.set(row, title);
    }
  }
  if (top && titles.size > 0) titles.set(rows[0], top);
  return titles;
}

/** Where blanks arrive as zeros, each zone's name stands once, with zeros under it. */
function zerosAreBlanks(rows: ZoneRow[]): boolean {
  return !rows.some(
    (row, at) => at > 0 && row.has("zone") && row.peek("zone") === rows[at - 1].peek("zone"),
  );
}

/** Whether text on a row of its own in the Zone column is named as the zone above is. */
function isLikeZone(text: string, above: string, aboveHadOwnRow: boolean): boolean {
  const shape = (name: string): string => name.replace(/\d+/g, "0").replace(/\b\p{Lu}\b/gu, "A");
  if (isZoneTitle(text) || shape(text) === shape(above)) return true;
  const startsSmall = (name: string): boolean => /^\p{Ll}/u.test(name);
  const isRemark =
    hasWord(text, "remark", "machine") ||
    wordsOf(text).length > wordsOf(above).length + 2 ||
    (startsSmall(text) && !startsSmall(above));
  return aboveHadOwnRow && !isRemark;
}

/**
 * Each row's zone. A blank continues the zone above, which may be named on a row of its own or in a
 * title.
 */
function nameZones(table: Table<string>): string[] {
  const skipsZeros = zerosAreBlanks(table.rows);
  const titles = zonesByTitle(table);
  const labelOf = (row: ZoneRow): string | undefined => {
    const label = skipsZeros && row.mayBeBlank("zone") ? undefined : row.text("zone");
    const isDitto =
      label !== undefined && (/^["”″〃]+$|^''$/.test(label) || isWord(nameKey(label), "ditto"));
    return isDitto ? undefined : label;
  };
  let [name, hadOwnRow] = [UNNAMED, true];

  return table.rows.map((row, at) => {
    const own = labelOf(row);
    const notes =
      own === undefined
        ? (table.breaksAbove.get(row) ?? []).filter(({ kind }) => kind === "note")
        : [];
    for (const { row: above } of notes) {
      const isOpen = above.layout.ledger.isOpen(
        above.index,
        above.column("zone")?.index ?? Infinity,
      );
      const text = isOpen && above.has("zone") ? String(above.peek("zone")).trim() : "";
      if (text === "" || totalLabel(text)) continue;
      if (at === 0 || isLikeZone(text, name, hadOwnRow))
        [name, hadOwnRow] = [above.requiredText("zone"), true];
      else
        above.doubt(
          "zone",
          `${quote(text)} was read as a note, so the rows under it continue zone "${name}". If it names a zone, put it beside that zone's first section; if not, move it out of this column.`,
        );
    }
    const named = own ?? titles.get(row);
    if (named !== undefined && named !== name) [name, hadOwnRow] = [named, false];
    return name;
  });
}

/**
 * A first row that has slipped under the table takes its zone's name along, and leaves the rest to
 * the zone above.
 */
function doubtLoneLastRow({ rows, breaksAbove }: Table<string>, names: string[]): void {
  const last = rows[rows.length - 1];
  const gaps = rows.slice(1).filter((row) => breaksAbove.has(row));
  const isLone = gaps.length === 1 && gaps[0] === last && names.at(-1) !== names.at(-2);
  const isSetApart = breaksAbove
    .get(last)
    ?.every(({ kind }) => kind === "blank" || kind === "note");
  // Two zones run together would repeat their sections' numbers.
  const above = rows
    .filter((_, at) => names[at] === names.at(-2))
    .map((row) => row.peek("section"));
  const isVouchedFor = last.peek("section") === above[0] && new Set(above).size === above.length;
  if (
    isLone &&
    isSetApart &&
    !isVouchedFor &&
    last.has("zone") &&
    !rows[rows.length - 2].has("zone")
  )
    last.doubt(
      "zone",
      "this row stands apart, and was read as a zone of one section. Close up the gap, or move it to its place.",
    );
}

/** Each zone's rows, in the order of the table. */
export function groupByZone<Key extends string>(table: Table<Key>): Map<string, Row<Key>[]> {
  const names = nameZones(table as Table<string>);
  const zones = new Map<string, Row<Key>[]>();
  const spellings = new Map<string, string>();

  for (const [at, row] of (table.rows as Row<string>[]).entries()) {
    const name = names[at];
    if (
      at > 0 &&
      names[at - 1] === UNNAMED &&
      name !== UNNAMED &&
      !table.rows[0].has("zone" as Key)
    )
      row.doubt(
        "zone",
        "the rows above the first name were read as a zone of their own. Name each zone on its first row.",
      );
    if (name !== names[at - 1]) {
      const earlier = spellings.get(name.toLowerCase().replace(/\s/g, ""));
      if (earlier === name)
        row.doubt(
          "zone",
          `zone "${name}" comes back after another, and its rows were joined in one line. Keep its rows together, or give these another name.`,
        );
      else if (earlier)
        row.doubt(
          "zone",
          `"${name}" was read as a different zone from "${earlier}". If they are one zone, spell them alike; if not, make the names more different.`,
        );
      spellings.set(name.toLowerCase().replace(/\s/g, ""), name);
    }
    if (!zones.has(name)) zones.set(name, []);
    zones.get(name)?.push(row);
  }
  doubtLoneLastRow(table as Table<string>, names);
  table.zoneOf = new Map(table.rows.map((row, at) => [row, zones.get(names[at]) ?? []]));
  return zones;
}

/** Whether a column's values run in groups, as a Zone column's do. */
export function looksLikeZones(texts: string[]): boolean {
  const names = texts.filter(Boolean);
  const runs = names.filter((name, at) => name !== names[at - 1]);
  return (
    texts[0] !== "" &&
    runs.length > 1 &&
    runs.length < texts.length &&
    new Set(runs).size === runs.length
  );
}
