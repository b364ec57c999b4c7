// The formulas that pick a verdict and the chief results out of spills. A verdict goes by the signs
// in reports/overall.ts.

import { absoluteAddress, areaAt, cornerOf, sizeOf, type Area } from "../../cells/address.js";
import { literal } from "../../functions/example-formula.js";
import { FAILING_MARK, VERDICT_MARK } from "../../reports/overall.js";
import { FAILING_ROW, NOT_CHECKED } from "../../tables/headers/saved-results.js";
import type { Region } from "../../workbook/workbook.js";
import { firstOf, type Case } from "../live-table.js";
import { spellRegion } from "./live-formulas.js";

/** It is looked up, since a spill gains a column when its table gains a Zone or a Pipe. */
const notesColumn = (spill: Area): string =>
  `MATCH("Notes",${absoluteAddress({ ...spill, bottom: spill.top })},0)`;

/** With their heading, so that a row inserted under the header is among them. */
const notesIn = (spill: Area): string => `INDEX(${absoluteAddress(spill)},0,${notesColumn(spill)})`;

export const isVerdictFormula = (formula = ""): boolean =>
  formula.startsWith('=IF(ISERROR(MATCH("Notes",');

const NO_RESULT = "no result: see the pane";

const withResult = (spill: Area, formula: string): string =>
  `=IF(ISERROR(${notesColumn(spill)}),"${NO_RESULT}",${formula})`;

/** Longer than all that follows the verdict's sign. */
const PADDING = 300;

/** What follows the sign, such as "pass, not checked: ratings, surge". */
function overallIn(spill: Area): string {
  const first = `INDEX(${absoluteAddress(spill)},2,${notesColumn(spill)})`;
  return `MID(${first},FIND("${VERDICT_MARK}",${first})+2,${PADDING})`;
}

/** Each line of that is padded to one length, so that it can be picked by its number, from 0. */
function lineOf(spill: Area, line: string): string {
  const listed = `SUBSTITUTE(${overallIn(spill)},": ",":, ")`;
  const padded = `SUBSTITUTE(${listed},", ",REPT(" ",${PADDING}))`;
  return `TRIM(MID(${padded},${line}*${PADDING}+1,${PADDING}))`;
}

/** How a verdict counts the names of settings that share their rows with a table. */
export const SETTINGS_GUARD = /(COUNTA\(\$[A-Z]+\$\d+:\$[A-Z]+\$\d+\)<)(\d+)/;

const unlessGuarded = (cases: Case[], lead: string, verdict: string): string =>
  (lead ? `${literal(lead)}&` : "") + firstOf(cases, verdict);

/**
 * A column that has the verdict at its head. Under that is a word beside each failing row, or else
 * the list of what was not checked.
 */
export function verdictColumnFormula(spill: Area, lead: string, guards: Case[]): string {
  const notes = notesIn(spill);
  const head = unlessGuarded(guards, lead, lineOf(spill, "0"));
  const rows = absoluteAddress({ ...spill, right: spill.left });
  const line = `(ROW(${rows})-ROW(${absoluteAddress(areaAt(cornerOf(spill)))}))`;
  const isFailing = `ISNUMBER(FIND("${FAILING_MARK}",${notes}))`;
  const below = `IF(${isFailing},"${FAILING_ROW}",${lineOf(spill, line)})`;
  return withResult(spill, `IF(${notes}="Notes",${head},${below})`);
}

/** For a sheet of results: the verdict, and a line for under it that says what was not checked. */
export function verdictFormulas(spill: Area, lead: string, guards: Case[]): [string, string] {
  const overall = overallIn(spill);
  return [
    withResult(spill, unlessGuarded(guards, lead, lineOf(spill, "0"))),
    `=IFERROR(MID(${overall},FIND("${NOT_CHECKED}",${overall}),${PADDING}),"")`,
  ];
}

/**
 * Another sheet's verdict. It names its design, so that it stays true on a copy of its own sheet.
 * @param verdict its cell, and perhaps the one below, which says what was not checked
 */
export function echoFormula(verdict: Region, lead: string): string {
  const leads = literal(sizeOf(verdict.area).height > 1 ? [[lead], [""]] : lead);
  return `=IFERROR(${leads}&${spellRegion(verdict, "")},"${NO_RESULT}")`;
}

const ECHO = new RegExp(
  String.raw`^=IFERROR\(\{?".*: "(?:;\s*""\})?&(?:(?:'((?:[^']|'')+)'|([^!']+))!)?.*,\s*"${NO_RESULT}"\)$`,
);

export function echoedSheet(formula = ""): string | undefined {
  const match = ECHO.exec(formula);
  return match ? (match[1]?.replaceAll("''", "'") ?? match[2] ?? "") : undefined;
}

export const isChiefFormula = (formula = ""): boolean =>
  /^=IF\(ROW\(.*=MIN\(ROW\(.*IFERROR\(INDEX\(.*MATCH\("/.test(formula);

/** Where a table's rows find their chief results. */
export interface ChiefSource {
  /** With its headings. */
  spill: Region;
  /** One column of the table, from its header down. */
  rows: Region;
  /** The rows are matched by the names in that column. Otherwise the spill lines up with them. */
  isByName: boolean;
}

/** One of a spill's columns, under its heading. It is looked up, since a spill may gain columns. */
export function chiefFormula({ spill, rows, isByName }: ChiefSource, heading: string): string {
  const part = (area: Partial<Area>): string =>
    spellRegion({ ...spill, area: { ...spill.area, ...area } }, rows.sheet);
  const [headings, own] = [part({ bottom: spill.area.top }), absoluteAddress(rows.area)];
  const column = `MATCH(${literal(heading.replace(/ \(.*/, " (*"))},${headings},0)`;
  const value = isByName
    ? `VLOOKUP(${own}&"",${part({})},${column},FALSE)`
    : `INDEX(${part({ top: rows.area.top })},0,${column})`;
  const blank = isByName ? own : value;
  const title = `IFERROR(INDEX(${headings},1,${column}),${literal(heading)})`;
  return `=IF(ROW(${own})=MIN(ROW(${own})),${title},IFERROR(IF(${blank}="","",${value}),""))`;
}
