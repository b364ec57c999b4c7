import type { IWorkbookData } from "@univerjs/presets";
import { listOf } from "../../cells/words.js";
import { besideBook } from "../../files/book/beside-book.js";
import { asValues, type Book } from "../../files/book/book.js";
import { readBook } from "../../files/book/read/read-book.js";
import { writeBook } from "../../files/book/write/write-book.js";
import type { InpTables } from "../../files/epanet/read-inp.js";
import { checkFileSize } from "../../files/limits.js";
import { openInp } from "../../files/open-inp.js";
import { looksLikeWorkbook } from "../../files/signatures.js";
import type { UniverGrid } from "../grid/start-grid.js";
import type { Original } from "../keeping/store.js";
import { csvBook } from "./csv-book.js";
import { remarkOnChanged, remarkOnForeign } from "./differences.js";
import { fromGrid } from "./from-grid.js";
import { withoutMalformed } from "./malformed.js";
import { toGrid, withSheetsOf } from "./to-grid.js";

// Files to and from the grid. None of it is needed to show a workbook, so it is fetched later.

/** A file that has been read, and not yet shown. */
export interface Incoming {
  book: Book;
  /** Undefined for a CSV file. */
  original?: Original;
  extras: string[];
  isCalculated: boolean;
  remarks: string[];
}

export interface Arrival {
  data: Partial<IWorkbookData>;
  activeSheet: string;
  /** What the user must know, once the grid has calculated it. */
  remarks(): string[];
}

const all = (items: string[]): string => listOf(items, "and", Infinity);

/** An EPANET file gives tables, which the pane lays out. */
export async function readIncoming(file: File): Promise<Incoming | InpTables> {
  checkFileSize(file.size, file.name);
  const bytes = new Uint8Array(await file.arrayBuffer());
  if (!looksLikeWorkbook(bytes))
    return (
      (await openInp(bytes, file.name)) ?? {
        ...csvBook(bytes, file.name),
        extras: [],
        isCalculated: true,
      }
    );
  const { book, extras, isCalculated } = await readBook(bytes, file.name);
  return { book, extras, isCalculated, original: { name: file.name, bytes }, remarks: [] };
}

/** @param isAdded its sheets join those that the grid has */
export function arrivalOf(grid: UniverGrid, incoming: Incoming, isAdded: boolean): Arrival {
  const { extras, isCalculated } = incoming;
  const host = isAdded ? fromGrid(grid).book : undefined;
  const { book, renamed } = host
    ? besideBook(incoming.book, host)
    : { book: incoming.book, renamed: [] };
  const hasOtherDates = host && book.countsFrom1904 !== host.countsFrom1904;
  const lost = [
    ...extras,
    ...(isAdded && Object.keys(incoming.book.records).length > 0
      ? ["Pipeloss's records, such as what Restore would put back"]
      : []),
  ];
  const fate = isAdded
    ? `Not brought in: ${all(lost)}. To keep them, open the file on its own.`
    : `Not shown here, but kept when you save: ${all(lost)}.`;
  const remarks = (): string[] =>
    [
      ...incoming.remarks,
      renamed.length > 0 &&
        `Names that were taken have become ${all(renamed.map((name) => `"${name}"`))}.`,
      lost.length > 0 && fate,
      hasOtherDates &&
        "It uses the other of Excel's two date systems (1900 and 1904), so its dates are four years out here.",
      remarkOnForeign(grid, book),
      remarkOnChanged(grid, book, isCalculated),
    ].filter((remark) => typeof remark === "string");
  return {
    data: isAdded ? withSheetsOf(grid.snapshot(), toGrid(book)) : toGrid(book),
    activeSheet: book.sheets[book.activeSheet].id,
    remarks,
  };
}

export interface Outgoing {
  content: Blob;
  ending: string;
  remarks: string[];
}

/** @param hasFormulas otherwise it is a new file of values and formats */
export async function outgoingFile(
  grid: UniverGrid,
  hasFormulas: boolean,
  original?: Original,
): Promise<Outgoing> {
  await grid.events.settled();
  const shown = fromGrid(grid);
  const base = hasFormulas && original ? await readBook(original.bytes, original.name) : undefined;
  const { book, remarks } = hasFormulas
    ? withoutMalformed(grid, shown.book, base?.book)
    : { book: asValues(shown.book), remarks: [] };
  const { bytes, losses, ending } = writeBook(book, base);
  const lost = [...shown.losses, ...losses];
  return {
    content: new Blob([bytes]),
    ending,
    remarks: [...remarks, ...(lost.length > 0 ? [`The file does not have ${all(lost)}.`] : [])],
  };
}
