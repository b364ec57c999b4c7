import { elements, withoutAttributes } from "../xml.js";

/** The workbook's children that the schema puts after <calcPr>, and the workbook's end. */
const AFTER_CALC =
  /<(\w+:)?(?:oleSize|customWorkbookViews|pivotCaches|smartTagPr|smartTagTypes|webPublishing|fileRecoveryPr|webPublishObjects|extLst)\b|<\/(\w+:)?workbook>/g;

/** Sets iteration, and asks for everything to be calculated when the workbook opens. */
export function withCalculation(workbookXml: string, iterates: boolean): string {
  const wanted = `${iterates ? ' iterate="1"' : ""} fullCalcOnLoad="1"`;
  const [tag] = elements(workbookXml, "calcPr");
  if (tag) {
    const changed = withoutAttributes(tag, "iterate", "fullCalcOnLoad").replace(
      /\s*\/?>$/,
      (end) => wanted + end,
    );
    return workbookXml.replace(tag, () => changed);
  }
  const sheetsEnd = workbookXml.search(/<\/(\w+:)?sheets>/);
  const [next] = [...workbookXml.matchAll(AFTER_CALC)].filter(({ index }) => index > sheetsEnd);
  return `${workbookXml.slice(0, next.index)}<${next[1] ?? next[2] ?? ""}calcPr${wanted}/>${workbookXml.slice(next.index)}`;
}

/** Lists new formula cells in the calculation chain. */
export function withChained(
  chainXml: string,
  cells: readonly { address: string; sheetId: string }[],
): string {
  return chainXml.replace(/<\/(\w+:)?calcChain>/, (end, prefix: string = "") => {
    const entries = cells.map(
      ({ address, sheetId }) => `<${prefix}c r="${address}" i="${sheetId}"/>`,
    );
    return entries.join("") + end;
  });
}
