import { isBlank } from "../cell.js";
import type { Calculation, Input } from "../reports/job.js";
import { withHeadings } from "../reports/result-table.js";
import { runJob, spillOf } from "../reports/run-job.js";
import { rejectErrorCell } from "../tables/field.js";
import type { SettingKey } from "../tables/settings/setting-list.js";
import { collectSettings, type TypedSettings } from "../tables/settings/settings.js";
import { sourceOfArgument, type Source } from "../tables/source.js";
import { asCells, type Argument, type Declaration, type ParameterHelp } from "./declaration.js";

function parameterOf({ name, help, schema }: Input): ParameterHelp {
  return schema
    ? { name, help, isOptional: false }
    : { name, help, isOptional: true, isScalar: true };
}

function settingsParameter({ settings }: Calculation): ParameterHelp {
  const example = settings.includes("inletPressure")
    ? "Inlet pressure (m) and 35"
    : "Roughness (mm) and 0.007";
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

function settingsArgument(argument: Argument, allowed: readonly SettingKey[]): TypedSettings {
  const cells = asCells(argument);
  return cells.flat().every((cell) => isBlank(cell) || cell === 0)
    ? {}
    : collectSettings(sourceOfArgument("settings", cells), allowed);
}

/** A job's worksheet functions. Each takes its tables in order, and then the settings. */
export function functionsOf(job: Calculation): Declaration[] {
  const { inputs, settings, spills } = job;
  return spills.map((spill) => ({
    name: spill.name,
    help: spill.help,
    example: spill.example,
    isSlow: true,
    parameters: [...inputs.map(parameterOf), settingsParameter(job)],
    run: (args) => {
      const sources = inputs.map((input, index) => [
        input.name,
        tableArgument(input.name, args[index]),
      ]);
      const result = runJob(
        job,
        Object.fromEntries(sources),
        settingsArgument(args[inputs.length], settings),
      );
      return withHeadings(spillOf(spill, result));
    },
  }));
}
