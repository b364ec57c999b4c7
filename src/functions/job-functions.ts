import { isBlank } from "../cells/cell.js";
import { rememberingSearches } from "../engine/model/search.js";
import { isOptional, type Calculation, type Input } from "../reports/job.js";
import { withHeadings } from "../reports/result-table.js";
import { runJob, spillOf } from "../reports/run-job.js";
import { rejectErrorCell } from "../tables/field.js";
import type { SettingKey } from "../tables/settings/setting-list.js";
import { collectSettings, type TypedSettings } from "../tables/settings/settings.js";
import { sourceOfArgument, type Source } from "../tables/source.js";
import { asCells, type Argument, type Declaration, type ParameterHelp } from "./declaration.js";

function parameterOf(input: Input): ParameterHelp {
  const { name, help, schema } = input;
  return schema
    ? { name, help, isOptional: isOptional(input) }
    : { name, help, isOptional: true, isScalar: true };
}

function settingsParameter({ settings }: Calculation): ParameterHelp {
  const example = settings.includes("inletPressure")
    ? `${settings.includes("shift") ? "Minimum" : "Inlet"} pressure (m) and 35`
    : settings.includes("roughness")
      ? "Roughness (mm) and 0.007"
      : "Units and gpm";
  return {
    name: "settings",
    help: `Two columns, names and values, such as ${example}.`,
    isOptional: true,
  };
}

function tableArgument(name: string, argument: Argument): Source {
  const cells = asCells(argument);
  if (cells.length === 1) cells[0].forEach(rejectErrorCell);
  return sourceOfArgument(name, cells);
}

const isOmitted = (argument: Argument): boolean =>
  asCells(argument).every((row) => row.every((cell) => isBlank(cell) || cell === 0));

function settingsArgument(argument: Argument, allowed: readonly SettingKey[]): TypedSettings {
  if (isOmitted(argument)) return {};
  return collectSettings(sourceOfArgument("settings", asCells(argument)), allowed);
}

/** A sheet's functions work one design several times over, and again after each small edit. */
const newSearch = rememberingSearches();

/** A job's worksheet functions. Each takes its tables, the settings, and any optional table. */
export function functionsOf(job: Calculation): Declaration[] {
  const { inputs, settings, spills } = job;
  const settingsAt = inputs.filter((input) => !isOptional(input)).length;
  return spills.map((spill) => ({
    name: spill.name,
    help: spill.help,
    example: spill.example,
    parameters: inputs.map(parameterOf).toSpliced(settingsAt, 0, settingsParameter(job)),
    run: (args) => {
      const sources = inputs.flatMap((input, index) => {
        const argument = args[index < settingsAt ? index : index + 1];
        if (isOptional(input) && isOmitted(argument)) return [];
        return [[input.name, tableArgument(input.name, argument)]];
      });
      const typed = settingsArgument(args[settingsAt], settings);
      const result = runJob(job, Object.fromEntries(sources), typed, newSearch());
      return withHeadings(spillOf(spill, result));
    },
  }));
}
