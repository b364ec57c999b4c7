import type { Cells } from "../cells/cell.js";
import { didYouMean } from "../cells/words.js";
import { LATERAL_JOB } from "../jobs/lateral.js";
import { LAYOUT_JOB } from "../jobs/layout.js";
import { HARDY_CROSS, NETWORK_JOB, NETWORK_SIZE_JOB } from "../jobs/network.js";
import { SCHEME_JOBS } from "../jobs/scheme.js";
import { SUBMAIN_JOB, SUBMAIN_SIZE_JOB } from "../jobs/submain.js";
import { CATALOGUE_FUNCTIONS } from "./catalogue.js";
import { NAMESPACE, type Argument, type Declaration } from "./declaration.js";
import { resultOrError } from "./error-cell.js";
import { FRICTION_FUNCTIONS } from "./friction.js";
import { functionsOf } from "./job-functions.js";
import { PIPE_LIST_FUNCTIONS } from "./pipe-lists.js";
import { PIPE_FUNCTIONS } from "./pipe.js";
import { WATER_FUNCTIONS } from "./water.js";

/** Every worksheet function, under the headings that the help uses. */
export const FUNCTION_GROUPS: Record<string, readonly Declaration[]> = {
  "One pipe": PIPE_FUNCTIONS,
  "Friction factors": FRICTION_FUNCTIONS,
  Water: WATER_FUNCTIONS,
  Catalogue: CATALOGUE_FUNCTIONS,
  Submains: [SUBMAIN_JOB, SUBMAIN_SIZE_JOB, LATERAL_JOB].flatMap(functionsOf),
  "Several pipes": PIPE_LIST_FUNCTIONS,
  Networks: [NETWORK_JOB, NETWORK_SIZE_JOB, HARDY_CROSS].flatMap(functionsOf),
  Schemes: [LAYOUT_JOB, ...SCHEME_JOBS].flatMap(functionsOf),
};

export const FUNCTIONS: readonly Declaration[] = Object.values(FUNCTION_GROUPS).flat();

const BY_NAME = new Map(FUNCTIONS.map((declaration) => [declaration.name, declaration]));

/**
 * Runs a worksheet function on values or 2-D arrays, as Excel would pass them.
 * The answer is always a 2-D array, whose error cells are `{error, message}`.
 *
 * @example evaluate("HF_DW", 62, 225, 25, 0.007, "L/s") // [[0.19841…]]
 */
export function evaluate(name: string, ...args: Argument[]): Cells {
  const declaration = BY_NAME.get(name.toUpperCase().replace(`${NAMESPACE}.`, ""));
  if (!declaration) {
    const message = `There is no function ${name}. ${didYouMean(name, [...BY_NAME.keys()]) ?? "The manual lists them all."}`;
    return [[{ error: "#NAME?", message }]];
  }
  const { length } = declaration.parameters;
  if (args.length > length) {
    const message = `${name} takes ${length} arguments at most. Remove the rest.`;
    return [[{ error: "#VALUE!", message }]];
  }
  return resultOrError(declaration, args);
}
