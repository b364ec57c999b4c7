import { Command } from "commander";
import { compareSet, readTolerance } from "../../compare/comparison.js";
import {
  BLENHEIM,
  COMPARE_SETTINGS,
  PIPE_SET_SCHEMA,
  readPipeSet,
  type PipeSet,
} from "../../compare/pipe-set.js";
import { comparisonJson, comparisonReport } from "../../compare/report.js";
import { atPlace, InputError } from "../../input-error.js";
import { readMethod, readMethods } from "../../tables/settings/methods.js";
import { readSource } from "../files.js";
import { settingsOf, withTableOptions, type TableOptions } from "../options.js";
import { deliver } from "../output.js";

interface CompareOptions extends TableOptions {
  methods?: string;
  tolerance: string;
  chart?: string;
}

async function pipeSetOf(file: string | undefined, options: CompareOptions): Promise<PipeSet> {
  const settings = settingsOf(options);
  if (file !== undefined)
    return readPipeSet(await readSource(file, PIPE_SET_SCHEMA, options.sheet), settings);
  const [unused] = Object.values(settings);
  if (unused)
    throw new InputError(
      `${unused.place}: the Blenheim table has its own settings. Name a file of pipes, or drop the flag.`,
    );
  return BLENHEIM;
}

export const compareCommand = withTableOptions(
  new Command("compare")
    .description("show how wrong each explicit friction formula is for your pipes")
    .argument("[file]", "a CSV or .xlsx table of pipes (default: the Blenheim table)")
    .option("--methods <a,b>", "the formulas to compare (default: all)")
    .option("--tolerance <percent>", "the error that you accept", "1%")
    .option(
      "--chart <method>",
      "the formula on a page's Moody diagram and error map (default: the first)",
    ),
  COMPARE_SETTINGS,
).action(async (file: string | undefined, options: CompareOptions) => {
  const named = atPlace(
    () => "--methods",
    () => readMethods([options.methods ?? null]),
  );
  const tolerance = atPlace(
    () => "--tolerance",
    () => readTolerance(options.tolerance),
  );
  const comparison = compareSet(
    await pipeSetOf(file, options),
    named.length > 0 ? named : undefined,
    tolerance,
  );
  const featured = atPlace(
    () => "--chart",
    () => readMethod(options.chart ?? comparison.methods[0].id),
  );
  await deliver(
    {
      inputs: file === undefined ? [] : [file],
      report: () => comparisonReport(comparison),
      json: () => comparisonJson(comparison),
      charts: async (canvas) =>
        (await import("../../compare/charts/index.js")).comparisonCharts(
          canvas,
          comparison,
          featured,
          "diameter",
        ),
    },
    options,
  );
});
