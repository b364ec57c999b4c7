import { CATALOGUE_FUNCTIONS } from "./catalogue.js";
import type { Declaration } from "./declaration.js";
import { FRICTION_FUNCTIONS } from "./friction.js";
import { PIPE_LIST_FUNCTIONS } from "./pipe-lists.js";
import { PIPE_FUNCTIONS } from "./pipe.js";
import { WATER_FUNCTIONS } from "./water.js";

// What the add-in must load before Excel's first calculation.

export const QUICK_FUNCTIONS: readonly Declaration[] = [
  ...PIPE_FUNCTIONS,
  ...FRICTION_FUNCTIONS,
  ...WATER_FUNCTIONS,
  ...CATALOGUE_FUNCTIONS,
  ...PIPE_LIST_FUNCTIONS,
];

/** The jobs' functions could take seconds. They run in the background, so only their names are here. */
export const JOB_FUNCTION_NAMES = [
  "SUBMAIN",
  "SUBMAIN_SUMMARY",
  "SUBMAIN_SIZE",
  "LATERAL",
  "NETWORK",
  "NETWORK_NODES",
  "NETWORK_SUMMARY",
  "NETWORK_SIZE",
  "HARDY_CROSS",
  "LAYOUT",
  "SCHEME",
  "SCHEME_SUMMARY",
  "SCHEME_SIZE",
];
