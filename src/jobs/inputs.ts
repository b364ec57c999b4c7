import { SERIES_NAMES } from "../catalogue/pipes.js";
import { PIPES_SCHEMA, UNSIZED_PIPES_SCHEMA } from "../read/network/link-columns.js";
import { NODES_SCHEMA } from "../read/network/node-columns.js";
import { CURVES_SCHEMA } from "../read/network/read-curves.js";
import { CATALOGUE_SCHEMA } from "../read/own-catalogue.js";
import { PRICES_SCHEMA } from "../read/prices.js";
import { LATERALS_SCHEMA } from "../read/submain/lateral-columns.js";
import type { Input } from "../reports/job.js";
import type { SettingKey } from "../tables/settings/setting-list.js";

/**
 * The sizes that a job chooses from.
 * @param beside the settings that the pane shows beside the choice
 */
export const sizesInput = (beside: readonly SettingKey[]): Input => ({
  name: "sizes",
  help: 'A series such as "PVC-U PN10", a list of pipe names, or a table of Name, Diameter and perhaps Price.',
  schema: CATALOGUE_SCHEMA,
  isList: true,
  choices: {
    label: "Sizes from",
    names: SERIES_NAMES,
    usual: "PVC-U PN10",
    own: "sizes",
    beside,
  },
});

export const LATERALS_INPUT: Input = {
  name: "laterals",
  help: "A row for each kind: Name, Diameter or Pipe, Length, Spacing, Emitter flow, and Rated pressure or Compensates from.",
  schema: LATERALS_SCHEMA,
};

const CATALOGUE_INPUT: Input = {
  name: "catalogue",
  help: "Your own pipes: Name, Diameter, and perhaps Rating, and Roughness or C. Their names win over the standard ones.",
  schema: CATALOGUE_SCHEMA,
  isOptional: true,
  isList: true,
};

const PRICES_INPUT: Input = {
  name: "prices",
  help: "A row for anything in the bill: Item, Price and perhaps Unit. If it prices some sizes, only those are on offer.",
  schema: PRICES_SCHEMA,
  isOptional: true,
  isList: true,
};

/** Every design may have these, after all its other tables. */
export const LISTS = [CATALOGUE_INPUT, PRICES_INPUT];

export const PIPES_INPUT: Input = {
  name: "pipes",
  help: "With its header row: Pipe ID, From, To, Length, and Diameter or Pipe. A pump, a valve or a filter has a Type, and a Curve, Power, Setting, Fixed loss or Kv.",
  schema: PIPES_SCHEMA,
};

export const UNSIZED_PIPES_INPUT: Input = {
  name: "pipes",
  help: "With its header row: Pipe ID, From, To and Length. A pipe that has a Diameter or a Pipe keeps it.",
  schema: UNSIZED_PIPES_SCHEMA,
};

export const NODES_INPUT: Input = {
  name: "nodes",
  help: "With its header row: Node, Head where it is fixed, and perhaps Elevation, Demand, Shift, Minimum pressure, and Emitter flow with Rated pressure.",
  schema: NODES_SCHEMA,
  isNearby: true,
};

export const CURVES_INPUT: Input = {
  name: "curves",
  help: "A row for each point: Curve, Flow, and a pump's Head and perhaps Efficiency, or a filter's or valve's Loss.",
  schema: CURVES_SCHEMA,
  isOptional: true,
  isNearby: true,
};
