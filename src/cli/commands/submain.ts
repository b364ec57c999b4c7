import { existsSync } from "node:fs";
import { Command } from "commander";
import { CATALOGUE_SCHEMA } from "../../catalogue/own-catalogue.js";
import { solveScheme, type Outcome } from "../../submain/solve/outcome.js";
import { submainJson, submainReport } from "../../submain/report/report.js";
import { SUBMAIN_SCHEMA, SUBMAIN_SETTINGS, UNSIZED_SCHEMA } from "../../submain/read/schema.js";
import { sizeScheme } from "../../submain/size/size-scheme.js";
import type { Source } from "../../tables/source.js";
import { readSource } from "../files.js";
import { settingsOf, withTableOptions, type TableOptions } from "../options.js";
import { deliver, type Output } from "../output.js";

function outputOf(outcome: Outcome, inputs: string[]): Output {
  return {
    inputs,
    report: () => submainReport(outcome),
    json: () => submainJson(outcome),
    charts: async (canvas) =>
      (await import("../../submain/report/profile-chart.js")).schemeCharts(canvas, outcome),
  };
}

async function sizesSource(sizes: string): Promise<Source> {
  const isFile = existsSync(sizes) || /\.(csv|tsv|txt|xls[xm]?)$/i.test(sizes);
  return isFile ? readSource(sizes, CATALOGUE_SCHEMA) : { name: "--sizes", cells: [[sizes]] };
}

export const submainCommand = withTableOptions(
  new Command("submain")
    .description("solve and check a submain, or every zone of a scheme")
    .argument("<file>", "a CSV or .xlsx table of sections"),
  SUBMAIN_SETTINGS,
).action(async (file: string, options: TableOptions) => {
  const outcome = solveScheme(
    await readSource(file, SUBMAIN_SCHEMA, options.sheet),
    settingsOf(options),
  );
  await deliver(outputOf(outcome, [file]), options);
});

export const sizeCommand = withTableOptions(
  new Command("size")
    .description("choose the cheapest pipe sizes within the limits")
    .argument("<file>", "a CSV or .xlsx table of sections")
    .requiredOption(
      "--sizes <series|file>",
      'a series such as "PVC-U PN10", or your own catalogue',
    ),
  SUBMAIN_SETTINGS,
).action(async (file: string, options: TableOptions & { sizes: string }) => {
  const source = await readSource(file, UNSIZED_SCHEMA, options.sheet);
  const outcome = sizeScheme(source, await sizesSource(options.sizes), settingsOf(options));
  await deliver(outputOf(outcome, [file, options.sizes]), options);
});
