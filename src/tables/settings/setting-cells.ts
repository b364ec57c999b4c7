import type { Position } from "../../cells/address.js";
import type { Cell } from "../../cells/cell.js";
import { isFigure, isFilled, LABEL_REACH, looksNumeric, textOf } from "../cell-kinds.js";
import { isMeasured, unitIn, type Field } from "../field.js";
import { matchHeading, type HeadingMatch } from "../heading.js";
import type { Source } from "../source.js";
import { choicesFor, namesHeading, matchChoice } from "./column-choices.js";
import { isListed } from "./listed.js";
import { canBeZero, SETTINGS, type SettingKey } from "./setting-list.js";
import { yesOrNo } from "./settings.js";

/** A setting's name with its value, somewhere in a source. */
export interface SettingCells extends HeadingMatch<SettingKey> {
  name: string;
  value: Cell;
  /** Of its name, its value and its unit. */
  positions: Position[];
  /** A unit beside the value. */
  unitBeside?: Cell;
}

const WITH_SIGN = /^([^:=]+)[:=]\s*(\S.*)$/;
const WITH_NUMBER = /^(\D{5,}?)\s+(-?\d.*)$/;

/** The ways to part one cell into a name and a value: "Temperature: 15 °C", or without the colon. */
export function namesAndValuesIn(
  text: string,
): { name: string; value: string; hasSign: boolean }[] {
  return [WITH_SIGN, WITH_NUMBER].flatMap((pattern) => {
    const [, name, value] = pattern.exec(text) ?? [];
    return name ? { name: name.trim(), value, hasSign: pattern === WITH_SIGN } : [];
  });
}

/** A node may be called Surge, and an orchard has columns, so those names need a value that suits. */
function suits({ key }: HeadingMatch<SettingKey>, value: Cell): boolean {
  if (key === "columns") return String(value).includes("=");
  return key !== "surge" || yesOrNo(value) !== undefined;
}

/** The setting that a label names, or that the Columns setting says it is. */
function matchSetting(source: Source, label: string): HeadingMatch<SettingKey> | undefined {
  const choice = choicesFor(source).find((each) => !each.guess && namesHeading(each, label));
  return (choice && matchChoice(choice, label, SETTINGS)) ?? matchHeading(label, SETTINGS);
}

function inOneCell(source: Source, text: string, at: Position): SettingCells | undefined {
  for (const { name, value, hasSign } of namesAndValuesIn(text)) {
    const match = matchSetting(source, name);
    if (match && suits(match, value) && (hasSign || isMeasured(SETTINGS[match.key])))
      return { ...match, name, value, positions: [at] };
  }
  return undefined;
}

/** The next few cells along a row that hold something, other than a colon or an equals sign. */
function cellsAfter(source: Source, { row, column }: Position, end: number): Position[] {
  const cells = source.cells[row].slice(0, end);
  const found: Position[] = [];
  for (
    let index = column + 1, gap = 0;
    index < cells.length && gap < LABEL_REACH && found.length < 2;
    index++
  ) {
    const isSaid = isFilled(source, cells[index]) && !/^\s*[:=]\s*$/.test(String(cells[index]));
    if (isSaid) found.push({ row, column: index });
    gap = isSaid ? 0 : gap + 1;
  }
  return found;
}

/**
 * The setting that starts at a cell: "Inlet pressure: 30 m" in one cell, or its name with the value
 * to its right or under it. The unit may stand before or after the value.
 * @param end the column at which its part of the row ends
 */
export function settingAt(source: Source, at: Position, end = Infinity): SettingCells | undefined {
  const cellAt = ({ row, column }: Position): Cell => source.cells[row]?.[column] ?? null;
  const name = textOf(cellAt(at));
  const match = matchSetting(source, name);
  if (!match) return inOneCell(source, name, at);

  const setting = SETTINGS[match.key];
  const after = cellsAfter(source, at, end);
  const unitAt = after.find((position) => unitIn(cellAt(position), setting));
  const right = after.find((position) => position !== unitAt);
  const below = { ...at, row: at.row + 1 };
  const isLoneBelow =
    isMeasured(setting) && isFigure(cellAt(below)) && !isFigure(cellAt({ ...at, row: at.row + 2 }));
  const isAnotherName = right && matchHeading(textOf(cellAt(right)), SETTINGS) !== undefined;
  const beside = { ...at, column: at.column + 1 };
  // A 0 that could be a blank counts only where nothing else is offered, and 0 has a meaning.
  const isZero = beside.column < end && cellAt(beside) === 0;
  const zero = isZero && canBeZero(match.key) ? beside : undefined;

  const valueAt =
    right && looksNumeric(cellAt(right))
      ? right
      : isLoneBelow
        ? below
        : (zero ?? (isAnotherName ? undefined : right));
  if (!valueAt) return undefined;
  if (!suits(match, cellAt(valueAt)) && !isListed(source, at)) return undefined;
  const positions = unitAt ? [at, valueAt, unitAt] : [at, valueAt];
  return {
    ...match,
    name,
    value: cellAt(valueAt),
    positions,
    unitBeside: unitAt && cellAt(unitAt),
  };
}

/** Whether a cell on a header's line is a setting beside the table, and no heading. */
export function startsSetting<Key extends string>(
  source: Source,
  row: number,
  column: number,
  fields: Record<Key, Field>,
): boolean {
  const [cells, below] = [source.cells[row], source.cells[row + 1]?.[column]];
  const found =
    textOf(cells[column]) && !isFigure(below) ? settingAt(source, { row, column }) : undefined;
  if (!found) return false;
  if (looksNumeric(found.value)) return isFilled(source, found.value);
  const standsApart =
    column > 0 && !isFilled(source, cells[column - 1]) && !isMeasured(SETTINGS[found.key]);
  const isOverValues = isFilled(source, below) && !matchHeading(textOf(below), SETTINGS);
  return standsApart && !isOverValues && !matchHeading(String(found.value), fields);
}
