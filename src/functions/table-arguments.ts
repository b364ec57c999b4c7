import { isBlank } from "../cell.js";
import { rejectErrorCell } from "../tables/field.js";
import {
  collectSettings,
  type SettingKey,
  type TypedSettings,
} from "../tables/settings/settings.js";
import { sourceOfArgument, type Source } from "../tables/source.js";
import { asCells, type Argument, type ParameterHelp } from "./declaration.js";

export function tableParameter(name: string, help: string): ParameterHelp {
  return { name, help, isOptional: false };
}

export function settingsParameter(examples: string): ParameterHelp {
  return {
    name: "settings",
    help: `Two columns, names and values, such as ${examples}.`,
    isOptional: true,
  };
}

export function tableArgument(name: string, argument: Argument): Source {
  const cells = asCells(argument);
  if (cells.length === 1) cells[0].forEach(rejectErrorCell);
  return sourceOfArgument(name, cells);
}

export function settingsArgument(
  argument: Argument,
  allowed: readonly SettingKey[],
): TypedSettings {
  const cells = asCells(argument);
  return cells.flat().every(isBlank)
    ? {}
    : collectSettings(sourceOfArgument("settings", cells), allowed);
}
