import { isError, type Cell, type ErrorCell } from "../cell.js";
import type { Argument } from "../functions/declaration.js";
import { evaluate, FUNCTIONS } from "../functions/index.js";

/** A function may receive #NAME? and #NULL!, but may not return them. */
const RETURNABLE = ["#VALUE!", "#N/A", "#NUM!", "#DIV/0!", "#REF!"];
const CARRIES_MESSAGE = ["#VALUE!", "#N/A"];

function toArgument(value: unknown): Argument {
  return Array.isArray(value) ? value.map((row: unknown[]) => row.map(toCell)) : toCell(value);
}

function toCell(value: unknown): Cell {
  if (typeof value !== "object" || value === null) return value as Cell;
  return { error: "code" in value ? String(value.code) : "#VALUE!" };
}

/**
 * `CustomFunctions.Error` does not exist while scripts load, so it is touched only inside a call.
 */
function toExcelError({ error, message }: ErrorCell): CustomFunctions.Error {
  const { ErrorCode, Error: FunctionError } = CustomFunctions;
  if (!RETURNABLE.includes(error))
    return new FunctionError(
      ErrorCode.invalidValue,
      `An input cell shows ${error}. Mend it first.`,
    );
  return new FunctionError(
    error as CustomFunctions.ErrorCode,
    CARRIES_MESSAGE.includes(error) ? message : undefined,
  );
}

export function registerFunctions(): void {
  for (const { name, parameters } of FUNCTIONS) {
    CustomFunctions.associate(name, (...args: unknown[]) => {
      // Excel adds an invocation object after the last argument.
      const given = args.slice(0, -1).slice(0, parameters.length);
      return evaluate(name, ...given.map(toArgument)).map((row) =>
        row.map((cell) => (isError(cell) ? toExcelError(cell) : cell)),
      );
    });
  }
}
