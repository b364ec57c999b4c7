// A figure with a label, outside the table, is judged as a column of one cell.

import { quote, type Cell } from "../../cells/cell.js";
import { splitNumber } from "../../units/numbers.js";
import { isUnit } from "../../units/unit-names.js";
import type { Ledger } from "../account/ledger.js";
import { isFigure, isFilled, labelColumnOf, textOf } from "../cell-kinds.js";
import { differenceInWords, judge, type Grounds } from "../evidence/judge.js";
import { suspectsFor, type Missing } from "../evidence/suspects.js";
import { unreadOf } from "../evidence/unread.js";
import { isMeasured } from "../field.js";
import { wordsOf } from "../languages/vocabulary.js";
import type { Assumption } from "../schema.js";
import type { IsIgnored } from "../settings/ignored.js";
import { namesAndValuesIn } from "../settings/setting-cells.js";
import { SETTINGS, type SettingKey } from "../settings/setting-list.js";
import { placeOfRow } from "../source.js";

/** The signs that a label may be meant for a setting, beside its being one's name misspelt. */
const SIGNS: Partial<Record<SettingKey, Partial<Assumption>>> = {
  inletPressure: { kin: ["Pressure", "Head"], hints: ["inlet"], alike: ["Pump head"] },
  minimumPressure: {
    kin: ["Pressure", "Head"],
    hints: ["least", "outlet"],
    alike: ["Working pressure"],
  },
  maxPressure: { kin: ["Pressure"], hints: ["most"], alike: ["Max pressure"] },
  inletElevation: { kin: ["Elevation"] },
  maxVelocity: { kin: ["Velocity"] },
};

export const unsetSettings = (unset: readonly SettingKey[]): Missing[] =>
  unset
    .filter((key) => isMeasured(SETTINGS[key]))
    .map((key) => ({
      field: SETTINGS[key],
      taken: `no ${SETTINGS[key].label} is set`,
      ...SIGNS[key],
    }));

interface Labelled {
  label: string;
  value: Cell;
  /** Of the label, the value and any unit. */
  columns: number[];
  /** Nothing but a space joins them, so they may be part of a title. */
  isLoose?: boolean;
}

/** A longer text is a sentence. */
const MAX_LABEL_WORDS = 4;

/** As in "Min presure: 35 m". */
function inOneCell(text: string, column: number): Labelled[] {
  return namesAndValuesIn(text)
    .filter(({ name, value, hasSign }) => {
      const isQuantity = isFigure(value) && (hasSign || isUnit(splitNumber(value)?.suffix ?? ""));
      return isQuantity && wordsOf(name).length <= MAX_LABEL_WORDS;
    })
    .slice(0, 1)
    .map(({ name, value, hasSign }) => ({
      label: name,
      value,
      columns: [column],
      isLoose: !hasSign,
    }));
}

/** The value in a cell, with the label to its left, or else over it. */
function labelledAt(
  ledger: Ledger,
  row: number,
  column: number,
  mayLabel: (column: number) => boolean,
): Labelled[] {
  const { source } = ledger;
  const cells = source.cells[row];
  const value = cells[column];
  if (!isFilled(source, value)) return [];
  const labelAt = isFigure(cells[column + 1]) ? -1 : labelColumnOf(cells, column);
  const isBeside = labelAt >= 0 && mayLabel(labelAt) && ledger.isOpen(row, labelAt);
  const isUnder = isFigure(value) && mayLabel(column) && row > 0 && ledger.isOpen(row - 1, column);
  const label = textOf(isBeside ? cells[labelAt] : isUnder ? source.cells[row - 1][column] : null);
  // "S3" and "B" are the names of rows.
  if (!/\p{L}{2}|^\p{Ll}(?!\d)/u.test(label))
    return mayLabel(column) ? inOneCell(textOf(value), column) : [];
  const unit = textOf(cells[column + 1]);
  const withUnit = isUnit(unit) && typeof value !== "object" ? `${value} ${unit}` : value;
  return [{ label, value: withUnit, columns: isBeside ? [labelAt, column] : [column] }];
}

/**
 * Gives a fate to each labelled value along a row.
 * @param mayLabel false for the table's own columns
 */
export function settleLabelledValues(
  ledger: Ledger,
  row: number,
  mayLabel: (column: number) => boolean,
  grounds: Grounds,
  isIgnored: IsIgnored,
): void {
  const place = placeOfRow(ledger.source, row);
  for (const at of ledger.openColumns(row)) {
    for (const { label, value, columns, isLoose } of labelledAt(ledger, row, at, mayLabel)) {
      const column = unreadOf(label.replace(/\s*[:=]$/, ""), [value]);
      const patch = { rows: [row], columns };
      const isHinted = (): boolean =>
        suspectsFor(column, grounds.missing).some((each) => each.isHinted);
      // Text is a title or a note, unless its label names an input.
      if ((isLoose || !isFigure(value)) && !isHinted()) continue;
      const { reason, doubt, comparison } = isIgnored(label)
        ? { reason: "as Ignore says" }
        : judge(column, label, label, grounds);
      if (doubt) ledger.doubt(patch, place, doubt);
      else ledger.passOver(patch, reason ?? "", quote(label));
      if (comparison && !doubt)
        ledger.notebook.note(`${quote(label)} is ${differenceInWords(comparison)}.`);
    }
  }
}
