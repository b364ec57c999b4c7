import { quote } from "../../cells/cell.js";
import { isFilled, textOf } from "../cell-kinds.js";
import { isMeasured } from "../field.js";
import { hasWord, isWord, wordsOf } from "../languages/vocabulary.js";
import type { Schema } from "../schema.js";
import type { Row } from "./row.js";

/** A typed total may be rounded. A row with no label must match more closely. */
const [LABELLED_TOLERANCE, BARE_TOLERANCE] = [0.01, 0.001];
const MAX_LABEL_WORDS = 5;

/**
 * "plain" is "Total" or "Grand total". "phrase", such as "Zone A total" or "Total Farms", may be a
 * name.
 */
export function totalLabel(text: string): "plain" | "phrase" | undefined {
  const words = wordsOf(text);
  const isTotal =
    words.length <= MAX_LABEL_WORDS &&
    [words.at(0), words.at(-1)].some((word) => isWord(word, "total"));
  if (!isTotal) return undefined;
  return words.every((word) => isWord(word, "total") || isWord(word, "grand")) ? "plain" : "phrase";
}

/** Running sums of each additive column. */
interface Sums {
  count: number;
  values: number[];
}

/** What a row shows of being a total. */
interface Signs<Key extends string> {
  row: Row<Key>;
  /** In each additive column. NaN where it has nothing. */
  amounts: number[];
  /**
   * The text that says "total" or "average", and the column that it is in, if that is one of the
   * table's own.
   */
  label?: { text: string; key?: Key };
  /** It has what only a row of data has, such as a diameter. */
  isProven: boolean;
  /** It has no name and no pipe. */
  isBare: boolean;
}

const isStatistic = (text: string): boolean =>
  wordsOf(text).length === 1 && hasWord(text, "statistic");

/** A label is in one of the row's own columns, or first in the row. A remark further on is none. */
function labelInRow<Key extends string>(row: Row<Key>, keys: Key[]): Signs<Key>["label"] {
  const isLabel = (text: string): boolean => totalLabel(text) !== undefined || isStatistic(text);
  const key = keys.find((name) => isLabel(textOf(row.peek(name))));
  if (key) return { text: textOf(row.peek(key)), key };
  const first = textOf(row.source.cells[row.index].find((cell) => isFilled(row.source, cell)));
  return isLabel(first) ? { text: first } : undefined;
}

function signsOf<Key extends string>(
  rows: readonly Row<Key>[],
  { fields, proof }: Schema<Key>,
  additive: Key[],
): Signs<Key>[] {
  const keys = [...new Set(rows.map(({ layout }) => layout))].flatMap(
    ({ columns }) => Object.keys(columns) as Key[],
  );
  const given = [...new Set(keys)];
  const describing = given.filter(
    (key) => !isMeasured(fields[key]) || fields[key].dimension === "diameter",
  );
  return rows.map((row) => {
    const label = labelInRow(row, given);
    return {
      row,
      label,
      amounts: additive.map((key) => (row.has(key) ? row.peekNumber(key) : NaN)),
      isProven: proof.some((key) => key !== label?.key && row.has(key)),
      isBare: !describing.some((key) => row.has(key)),
    };
  });
}

function isSumOf(amounts: number[], { values }: Sums, tolerance: number): boolean {
  const matches = (amount: number, at: number): boolean =>
    Number.isNaN(amount) || Math.abs(amount - values[at]) <= tolerance * Math.abs(amount);
  return amounts.some(Number.isFinite) && amounts.every(matches);
}

/** "unmatched" is a total whose sums are wrong, and "suspect" a row of data that may be a total. */
type Kind = "data" | "suspect" | "total" | "unmatched";

/** What the rows above a row add up to. */
interface Above {
  /** Of them all, of those since the last total, and of the zone's. */
  sums: Sums[];
  zone: string;
  /** The last two have a name or a pipe. */
  areDescribed: boolean;
}

/** @param hasProof whether the table's rows of data can be told by a proof */
function kindOf(
  { label, amounts, isProven, isBare }: Signs<string>,
  above: Above,
  hasProof: boolean,
): Kind {
  const holdsSums = (tolerance: number, least: number): boolean =>
    above.sums.some((sums) => sums.count >= least && isSumOf(amounts, sums, tolerance));
  if (!label || label.text === above.zone)
    return isBare && above.areDescribed && holdsSums(BARE_TOLERANCE, 2) ? "total" : "data";

  const { text, key } = label;
  const isPlain = totalLabel(text) === "plain";
  const couldBeData = isProven || (!hasProof && !isPlain && Number.isFinite(amounts[0]));
  const isFirst = above.sums[0].count === 0;
  if (isStatistic(text))
    return !couldBeData ? "total" : isFirst || key === "zone" ? "data" : "suspect";

  // A row that repeats the one above is no proof of a sum, unless its label can only be a total's.
  const isSure =
    !couldBeData ||
    isWord(wordsOf(text).at(-1), "total") ||
    (above.zone !== "" && text.endsWith(above.zone));
  if (holdsSums(LABELLED_TOLERANCE, isSure && !isProven ? 1 : 2)) return "total";
  if (!couldBeData) return "unmatched";
  return !isFirst && (isPlain || key) ? "suspect" : "data";
}

/**
 * The one rule for a total against a row: a total holds the sums of the rows above it. A row that
 * only says "total" is taken for what it more likely is, with a doubt.
 * @returns the rows that are totals
 */
export function findTotals<Key extends string>(
  rows: readonly Row<Key>[],
  schema: Schema<Key>,
  isData: (row: Row<Key>) => boolean,
): Set<Row<Key>> {
  const additive = (Object.keys(schema.fields) as Key[]).filter(
    (key) => schema.fields[key].isAdditive,
  );
  const signs = signsOf(rows, schema, additive);
  const hasProof = signs.some(({ isProven }) => isProven);
  const none = (): Sums => ({ count: 0, values: additive.map(() => 0) });
  const all = none();
  let [recent, inZone, zone] = [none(), none(), ""];

  const kinds = signs.map((sign, at) => {
    const areDescribed = at > 1 && !signs[at - 1].isBare && !signs[at - 2].isBare;
    const above = { sums: [all, recent, inZone], zone, areDescribed };
    const kind = isData(sign.row) ? "data" : kindOf(sign, above, hasProof);
    if (kind === "total" || kind === "unmatched") {
      recent = none();
      return kind;
    }
    const name = String(sign.row.peek("zone" as Key) || zone);
    if (name !== zone) [inZone, zone] = [none(), name];
    for (const sums of [all, recent, inZone]) {
      sums.count++;
      sign.amounts.forEach((amount, index) => (sums.values[index] += amount || 0));
    }
    return kind;
  });

  for (const [at, { row, label, amounts }] of signs.entries()) {
    const key = additive[Math.max(0, amounts.findIndex(Number.isFinite))];
    if (kinds[at] === "suspect")
      row.doubt(
        key,
        `${quote(label?.text)} is not the sum of the rows above, so it was read as one of them. Correct the sum, or rename or remove the row.`,
      );
    // A total may also stand above its rows.
    if (
      kinds[at] === "unmatched" &&
      amounts.some(Number.isFinite) &&
      !isSumOf(amounts, all, LABELLED_TOLERANCE)
    )
      row.doubt(
        key,
        "this row was skipped as a total, but is not the sum of the rows that were read. Look for a missing row, or correct the total.",
      );
  }
  return new Set(rows.filter((_, at) => kinds[at] === "total" || kinds[at] === "unmatched"));
}
