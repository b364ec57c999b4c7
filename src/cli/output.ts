import { extname } from "node:path";
import { InputError } from "../input-error.js";
import type { Canvas, Chart } from "../reports/chart.js";
import { toCsv } from "../reports/csv.js";
import { toHtml } from "../reports/html.js";
import type { Report } from "../reports/report.js";
import { toText } from "../reports/text.js";
import { withHeadings } from "../reports/result-table.js";
import { refuseToOverwrite, writeAtomically } from "./files.js";
import type { OutputOptions } from "./options.js";

export interface Output {
  /** The files that were read. */
  inputs: string[];
  report: () => Report;
  json: () => object;
  /** Loaded only for a page, because the chart library is slow to start. */
  charts?: (canvas: Canvas) => Promise<Chart[]>;
}

async function toPage({ report, charts }: Output): Promise<string> {
  const [{ parseHTML }, { PRINT_WIDTH }] = await Promise.all([
    import("linkedom"),
    import("../reports/chart.js"),
  ]);
  const { document } = parseHTML("<!doctype html><html><body></body></html>");
  return toHtml(report(), await charts?.({ document, width: PRINT_WIDTH }));
}

async function toWorkbook(output: Output): Promise<Uint8Array> {
  const { writeXlsx } = await import("../files/write-xlsx.js");
  const { title, verdict, basis, standalone, tables } = output.report();
  const main = standalone();
  const sheets = [main, ...tables.filter((table) => table.title !== main.title)].map((table) => ({
    name: table.title.replace("/", " per ").slice(0, 31),
    rows: withHeadings(table),
    columns: table.columns,
  }));
  const notes = { name: "Notes", rows: [title, ...verdict, ...basis].map((line) => [line]) };
  return new Uint8Array(await (await writeXlsx([...sheets, notes])).arrayBuffer());
}

async function render(output: Output, path: string): Promise<string | Uint8Array> {
  switch (extname(path).toLowerCase()) {
    case ".csv":
      return toCsv(output.report().standalone());
    case ".xlsx":
      return toWorkbook(output);
    case ".html":
    case ".htm":
      return toPage(output);
    default:
      throw new InputError(
        `${path}: the ending says what to write. End --out with .csv, .xlsx or .html.`,
      );
  }
}

export function print(
  { report, json }: Pick<Output, "report" | "json">,
  options: OutputOptions,
): void {
  process.stdout.write(options.json ? `${JSON.stringify(json(), null, 2)}\n` : toText(report()));
}

/** The file is written first, so that a failure prints no results. */
export async function deliver(output: Output, options: OutputOptions): Promise<void> {
  if (options.out !== undefined) {
    await refuseToOverwrite(options.out, output.inputs);
    await writeAtomically(options.out, await render(output, options.out));
  }
  print(output, options);
}
