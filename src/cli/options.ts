import { Option, type Command } from "commander";
import { SETTINGS, type SettingKey, type TypedSettings } from "../tables/settings/settings.js";

const HELP: Record<SettingKey, string> = {
  inletPressure: "such as 35m, 350kPa, 3.5bar or 50psi",
  minimumPressure: "at the worst outlet; finds the inlet pressure",
  inletElevation: "such as 4.2m (default: level with the first outlet)",
  roughness: "such as 0.007mm (default: the catalogue pipe's, else 0.007mm)",
  temperature: "such as 15C or 60F (default: 20C)",
  viscosity: "in m²/s, in place of a temperature",
  ratedPressure: "makes outflows depend on pressure, such as 30m",
  exponent: "of the outlets (default: 0.5)",
  maxVelocity: "(default: 1.5m/s)",
  maxVariation: "of pressure (default: 20%)",
  maxSizes: "in one zone (default: no limit)",
  method: "a friction formula (default: colebrook)",
  units: "for results, and for columns that state none, such as L/s or gpm",
};

export interface OutputOptions {
  json?: boolean;
  out?: string;
}

export type TableOptions = OutputOptions & { sheet?: string } & Partial<Record<SettingKey, string>>;

const flagOf = (key: SettingKey): string =>
  `--${SETTINGS[key].label.toLowerCase().replaceAll(" ", "-")}`;

/** A flag for each setting, and those that every command on a table has. */
export function withTableOptions(command: Command, keys: readonly SettingKey[]): Command {
  for (const key of keys) command.addOption(new Option(`${flagOf(key)} <value>`, HELP[key]));
  return command
    .option("--sheet <name>", "the sheet to read, if several hold a table")
    .option("--json", "print JSON, in SI base units")
    .option("--out <file>", "write a .csv, .xlsx or .html file");
}

export function settingsOf(options: TableOptions): TypedSettings {
  const keys = (Object.keys(SETTINGS) as SettingKey[]).filter((key) => options[key] !== undefined);
  return Object.fromEntries(keys.map((key) => [key, { cell: options[key], place: flagOf(key) }]));
}
