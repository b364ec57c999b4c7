import { quote, type Cell } from "../cells/cell.js";
import { InputError } from "../cells/input-error.js";
import { listOf } from "../cells/words.js";
import { COLEBROOK, type Approximation } from "../hydraulics/approximations.js";
import { WATER } from "../hydraulics/water.js";
import { METHODS, readMethod } from "../tables/settings/methods.js";
import {
  ANY,
  DIAMETER,
  NOT_NEGATIVE,
  POSITIVE,
  RELATIVE_ROUGHNESS,
  VISCOSITY,
  type Bounds,
} from "../units/bounds.js";
import { readUnitSystem, SI, UNIT_SYSTEMS, type UnitSystem } from "../units/unit-systems.js";
import type { ParameterHelp } from "./declaration.js";

/** Which of a unit system's units a number is in. */
export type Measure = Exclude<keyof UnitSystem, "name">;

/** Takes a value or a range, and reaches the function in SI units. */
export interface NumberParameter extends ParameterHelp {
  kind: "number";
  measure?: Measure;
  bounds: Bounds;
  fallback?: number;
}

/** Anything else, read by its own rule. */
export interface ReadParameter<Value> extends ParameterHelp {
  kind: "read";
  read: (cell: Cell) => Value;
  fallback?: Value;
}

export type Parameter = NumberParameter | ReadParameter<unknown>;

export function number(
  name: string,
  help: string,
  bounds: Bounds,
  more: Pick<NumberParameter, "measure" | "fallback"> = {},
): NumberParameter {
  return { kind: "number", name, help, bounds, isOptional: more.fallback !== undefined, ...more };
}

/** A catalogue name, or a range of them. */
export function catalogued<Value>(
  name: string,
  help: string,
  find: (text: string) => Value,
): ReadParameter<Value> {
  return { kind: "read", name, help, isOptional: false, read: (cell) => find(String(cell)) };
}

/** One word for the whole call. The first is the default. */
export function oneOf<Word extends string>(
  name: string,
  help: string,
  words: Record<Word, string>,
): ReadParameter<Word> {
  const values = Object.keys(words) as Word[];
  return {
    kind: "read",
    name,
    help,
    isOptional: true,
    isScalar: true,
    choices: values.map((value) => ({ value, help: words[value] })),
    fallback: values[0],
    read: (cell) => {
      const word = values.find(
        (value) => value.toLowerCase() === String(cell).replace("°", "").trim().toLowerCase(),
      );
      if (word) return word;
      throw new InputError(`${name} is ${quote(cell)}. Use ${listOf(values.map(quote), "or")}.`);
    },
  };
}

export function flag(name: string, help: string): ReadParameter<boolean> {
  const read = (cell: Cell): boolean => {
    if (/^(true|false|1|0)$/i.test(String(cell))) return /^(true|1)$/i.test(String(cell));
    throw new InputError(`${name} is ${quote(cell)}. Use TRUE or FALSE.`);
  };
  return { kind: "read", name, help, isOptional: true, isScalar: true, fallback: false, read };
}

export const reynolds = number("reynolds", "Reynolds number.", POSITIVE);
export const relativeRoughness = number(
  "relativeRoughness",
  "k/D: roughness over inside diameter.",
  RELATIVE_ROUGHNESS,
);
export const flow = number("flow", "Flow, in the unit given by the units argument.", ANY, {
  measure: "flow",
});
export const diameter = number(
  "diameter",
  'Inside diameter: m for SI, mm for metric flows, inches for US flows. Or a name, such as "PVC-U PN10 DN160".',
  DIAMETER,
  { measure: "diameter" },
);
export const length = number("length", "Length: m, or ft for US flows.", NOT_NEGATIVE, {
  measure: "length",
});
export const roughness = number(
  "roughness",
  "Roughness k, in the diameter's unit. PVC and PE are 0.007 mm.",
  NOT_NEGATIVE,
  { measure: "diameter" },
);
export const headLoss = number("headLoss", "Head loss: m, or ft for US flows.", ANY, {
  measure: "length",
});
export const head = number("head", "Head: m, or ft for US flows.", ANY, { measure: "length" });
export const viscosity = number(
  "viscosity",
  "Kinematic viscosity, always in m²/s. Default: water at 20 °C.",
  VISCOSITY,
  { fallback: WATER.viscosity },
);
export const density = number(
  "density",
  "Density, always in kg/m³. Default: water at 20 °C.",
  POSITIVE,
  { fallback: WATER.density },
);
export const minorK = number(
  "minorK",
  "Sum of the fittings' loss coefficients. Default: 0.",
  NOT_NEGATIVE,
  { fallback: 0 },
);

export const units: ReadParameter<UnitSystem> = {
  kind: "read",
  name: "units",
  help: 'The flow unit, which sets the rest: "SI" (default), "L/s", "L/min", "L/h", "m3/h", "gpm", "gph" or "cfs".',
  isOptional: true,
  isScalar: true,
  choices: UNIT_SYSTEMS.map((system) => ({
    value: system.name,
    help: `Flow in ${system.flow.label}, diameter and roughness in ${system.diameter.label}, length and head in ${system.length.label}`,
  })),
  fallback: SI,
  read: readUnitSystem,
};

export const method: ReadParameter<Approximation> = {
  kind: "read",
  name: "method",
  help: 'A friction formula, such as "colebrook", "haaland", "swamee-jain" or "barr6".',
  isOptional: false,
  isScalar: true,
  choices: METHODS.map(({ id, label }) => ({ value: id, help: label })),
  read: readMethod,
};

export const optionalMethod: ReadParameter<Approximation> = {
  ...method,
  help: 'A formula to use in place of Colebrook-White, such as "haaland". Laminar flow still has f = 64/Re.',
  isOptional: true,
  fallback: COLEBROOK,
};
