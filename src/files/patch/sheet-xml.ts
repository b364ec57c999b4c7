import { filler } from "../../formulas/relative.js";
import { cellAddress, parseCellAddress, type Position } from "../../tables/address.js";
import { isError, type Cell } from "../../cell.js";
import { attribute, ATTRIBUTES, escapeXml, unescapeXml, withoutAttributes } from "../xml.js";

const ROW_OR_CELL = new RegExp(
  `<(?:\\w+:)?row(${ATTRIBUTES})/?>|<(\\w+:)?c(${ATTRIBUTES})(?:/>|>(.*?)</(?:\\w+:)?c>)`,
  "gs",
);
const FORMULA = new RegExp(`<(?:\\w+:)?f(${ATTRIBUTES})(?:/>|>(.*?)</(?:\\w+:)?f>)`, "s");

interface CellElement extends Position {
  xml: string;
  prefix: string;
  attributes: string;
  /** Its <f> element, as written. */
  formulaXml?: string;
  /** With any shared formula filled in. */
  formula?: string;
  sharedGroup?: string;
}

/** A cell's new content. With no `formula` it is a plain value; with no `value` Excel must calculate it. */
export interface CellEdit {
  formula?: string;
  value?: Cell;
}

/** Visits each <c> element, and puts whatever `visit` returns in its place. */
function eachCell(xml: string, visit: (cell: CellElement) => string | undefined): string {
  const shared = new Map<string, (to: Position) => string>();
  let at = { row: -1, column: -1 };

  return xml.replace(
    ROW_OR_CELL,
    (
      whole,
      rowAttributes?: string,
      prefix: string = "",
      attributes: string = "",
      content: string = "",
    ) => {
      // Addresses are optional: without one, a row or a cell follows the last.
      if (rowAttributes !== undefined) {
        at = { row: Number(attribute(rowAttributes, "r") ?? at.row + 2) - 1, column: -1 };
        return whole;
      }
      const address = attribute(attributes, "r");
      at = address ? parseCellAddress(address) : { row: at.row, column: at.column + 1 };

      const [formulaXml, formulaAttributes = "", text] = FORMULA.exec(content) ?? [];
      const type = attribute(formulaAttributes, "t");
      const sharedGroup = type === "shared" ? attribute(formulaAttributes, "si") : undefined;
      let formula = type === "dataTable" ? "=TABLE()" : text ? `=${unescapeXml(text)}` : undefined;
      if (sharedGroup !== undefined && formula) shared.set(sharedGroup, filler(formula, at));
      else if (sharedGroup !== undefined) formula = shared.get(sharedGroup)?.(at);
      return (
        visit({ ...at, xml: whole, prefix, attributes, formulaXml, formula, sharedGroup }) ?? whole
      );
    },
  );
}

/** Each formula exactly as the file spells it, by address. */
export function formulasIn(xml: string): Map<string, string> {
  const formulas = new Map<string, string>();
  eachCell(xml, (cell) => void (cell.formula && formulas.set(cellAddress(cell), cell.formula)));
  return formulas;
}

function cellXml({ prefix, attributes }: CellElement, formulaXml: string, value?: Cell): string {
  const element = (name: string, content: string): string =>
    `<${prefix}${name}>${content}</${prefix}${name}>`;
  const typed = (type: string, content: string): string =>
    `<${prefix}c${withoutAttributes(attributes, "t", "vm").trimEnd()}${type && ` t="${type}"`}>${formulaXml}${content}</${prefix}c>`;
  if (value === undefined || value === null) return typed("", "");
  if (isError(value)) return typed("e", element("v", escapeXml(value.error)));
  if (typeof value !== "string")
    return typed(typeof value === "boolean" ? "b" : "", element("v", String(Number(value))));
  return formulaXml
    ? typed("str", element("v", escapeXml(value)))
    : typed("inlineStr", element("is", element("t", escapeXml(value))));
}

/**
 * Rewrites existing cells, and drops the saved values of the `outdated` ones. A shared formula that
 * loses a member is written out in full in the others, so none is left without its master.
 */
export function patchSheet(
  xml: string,
  edits: ReadonlyMap<string, CellEdit>,
  outdated: ReadonlySet<string>,
): string {
  const brokenGroups = new Set<string | undefined>();
  eachCell(
    xml,
    (cell) => void (edits.has(cellAddress(cell)) && brokenGroups.add(cell.sharedGroup)),
  );
  brokenGroups.delete(undefined);

  return eachCell(xml, (cell) => {
    const address = cellAddress(cell);
    const formulaXml = (formula?: string): string =>
      formula ? `<${cell.prefix}f>${escapeXml(formula.slice(1))}</${cell.prefix}f>` : "";
    const edit = edits.get(address);
    // "cm" marks a dynamic array, which the new content is not.
    if (edit)
      return cellXml(
        { ...cell, attributes: withoutAttributes(cell.attributes, "cm") },
        formulaXml(edit.formula),
        edit.value,
      );
    const ownFormula = brokenGroups.has(cell.sharedGroup) ? formulaXml(cell.formula) : undefined;
    if (outdated.has(address)) return cellXml(cell, ownFormula ?? cell.formulaXml ?? "");
    return ownFormula && cell.xml.replace(FORMULA, () => ownFormula);
  });
}
