import { extname } from "node:path";
import { InputError } from "../cells/input-error.js";
import { writeInp } from "../files/epanet/write-inp.js";
import type { Draw } from "../reports/chart.js";
import { toCsv } from "../reports/csv.js";
import { PRINT_WIDTH, toHtml } from "../reports/html.js";
import type { Job } from "../reports/job.js";
import type { Report } from "../reports/report.js";
import { jsonOf, reportOf } from "../reports/run-job.js";
import { toText } from "../reports/text.js";
import type { Accounted } from "../tables/account/account.js";
import { refuseToOverwrite, writeAtomically } from "./files.js";

export interface OutputOptions {
  json?: boolean;
  full?: boolean;
  out?: string;
}

export const endingsOf = ({ model }: Pick<Job, "model">): string =>
  model ? ".csv, .xlsx, .html or .inp" : ".csv, .xlsx or .html";

export async function toPage(report: Report, draw?: Draw, isFull?: boolean): Promise<string> {
  const { parseHTML } = await import("linkedom");
  const { document } = parseHTML("<!doctype html><html><body></body></html>");
  return toHtml(report, draw?.({ document, width: PRINT_WIDTH }), { isFull });
}

async function toWorkbook(report: Report): Promise<Uint8Array> {
  const { toXlsx } = await import("../reports/xlsx.js");
  return toXlsx(report);
}

async function render<Result>(
  job: Job<Result>,
  result: Accounted<Result>,
  path: string,
  isFull?: boolean,
): Promise<string | Uint8Array> {
  const ending = extname(path).toLowerCase();
  if (ending === ".inp" && job.model) return writeInp(job.model(result));
  switch (ending) {
    case ".csv":
      return toCsv(reportOf(job, result).standalone());
    case ".xlsx":
      return toWorkbook(reportOf(job, result));
    case ".html":
    case ".htm":
      return toPage(reportOf(job, result), await job.charts?.(result), isFull);
    default:
      throw new InputError(
        `${path}: the ending says what to write. End --out with ${endingsOf(job)}.`,
      );
  }
}

/**
 * The file is written first, so that a failure prints no results.
 * @param inputs the files that were read
 */
export async function deliver<Result>(
  job: Job<Result>,
  result: Accounted<Result>,
  inputs: readonly string[],
  { out, json, full }: OutputOptions,
): Promise<void> {
  if (out !== undefined) {
    await refuseToOverwrite(out, inputs);
    await writeAtomically(out, await render(job, result, out, full));
  }
  process.stdout.write(
    json
      ? `${JSON.stringify(jsonOf(job, result), null, 2)}\n`
      : toText(reportOf(job, result), full),
  );
}
