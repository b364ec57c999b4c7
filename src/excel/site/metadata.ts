import type { ParameterHelp } from "../../functions/declaration.js";
import { FUNCTIONS } from "../../functions/index.js";

const enumId = ({ name }: ParameterHelp): string => name.toUpperCase();

function parameterMetadata(parameter: ParameterHelp): object {
  const { name, help, isOptional, choices } = parameter;
  // Only "any" lets blanks, text and errors through, to be answered cell by cell.
  const type = choices
    ? { type: "string", customEnumId: enumId(parameter) }
    : { type: "any", dimensionality: "matrix" };
  return { name, description: help, optional: isOptional, ...type };
}

/** functions.json. Microsoft's generator cannot emit `allowErrorForDataTypeAny`. */
export function functionsMetadata(url: string): object {
  const listed = FUNCTIONS.flatMap(({ parameters }) => parameters.filter(({ choices }) => choices));
  const enums = new Map(listed.map((parameter) => [enumId(parameter), parameter.choices ?? []]));
  return {
    allowErrorForDataTypeAny: true,
    functions: FUNCTIONS.map(({ name, help, parameters }) => ({
      id: name,
      name,
      description: help,
      helpUrl: `${url}help/${name}.html`,
      parameters: parameters.map(parameterMetadata),
      // For "Explain this cell".
      options: { requiresAddress: true },
      result: { type: "any", dimensionality: "matrix" },
    })),
    enums: [...enums].map(([id, choices]) => ({
      id,
      type: "string",
      values: choices.map(({ value, help }) => ({
        name: value,
        stringValue: value,
        tooltip: help,
      })),
    })),
  };
}
