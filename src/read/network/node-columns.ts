import { isEmpty } from "../../tables/cell-kinds.js";
import { field } from "../../tables/field.js";
import { hasWord } from "../../tables/languages/vocabulary.js";
import { isNames } from "../../tables/reading/guess.js";
import type { Row } from "../../tables/rows/row.js";
import type { Schema } from "../../tables/schema.js";
import { SETTINGS } from "../../tables/settings/setting-list.js";
import { NOT_NEGATIVE } from "../../units/bounds.js";
import { isSmallUnit } from "../../units/unit-names.js";
import { EQUIPMENT_FIELDS, FIXED_LOSS_ASSUMPTION, RISER_FIELD } from "../equipment-columns.js";
import { OWN_MINIMUM_ASSUMPTION } from "../limits.js";
import { PRICE_FIELD } from "../prices.js";
import { NODE_PITFALLS } from "./pitfalls.js";

const FIELDS = {
  id: field("Node", "text", { terms: ["Node", "Label"], isLabel: true }),
  elevation: field("Elevation", "length"),
  // It comes first, since "Emitter flow" is a name of an Outflow too.
  emitterFlow: field("Emitter flow", "flow", { isAdditive: true }),
  demand: field("Demand", "flow", { terms: ["Demand", "Outflow", "Flow"], isAdditive: true }),
  ratedPressure: { ...SETTINGS.ratedPressure, bounds: NOT_NEGATIVE },
  exponent: SETTINGS.exponent,
  head: field("Head", "length", { terms: ["Head", "Fixed head"], prefers: "Fixed head" }),
  supplyPressure: field("Supply pressure", "pressure", { bounds: NOT_NEGATIVE }),
  // A crop has a yield too.
  maxSupply: field("Max supply", "flow", {
    bounds: NOT_NEGATIVE,
    isNamesake: ({ hasStrangeUnit }) => hasStrangeUnit,
  }),
  fixedLoss: EQUIPMENT_FIELDS.fixedLoss,
  riser: RISER_FIELD,
  price: PRICE_FIELD,
  minimumPressure: { ...SETTINGS.minimumPressure, bounds: NOT_NEGATIVE },
  shift: SETTINGS.shift,
  // A map may be in any unit, and a fault in it changes no result.
  x: field("Easting", "text", { isLabel: true }),
  y: field("Northing", "text", { isLabel: true }),
};

export type NodeKey = keyof typeof FIELDS;
export type NodeRow = Row<NodeKey>;

export const NODES_SCHEMA: Schema<NodeKey> = {
  noun: "node",
  fields: FIELDS,
  needs: [["id"], ["head", "supplyPressure"]],
  // As in EPANET, the junctions may be listed apart from the reservoirs.
  stackedNeeds: [["id"], ["elevation", "demand", "emitterFlow"]],
  proof: ["id"],
  wants: [["demand", "emitterFlow"]],
  guesses: {
    demand: { usual: [0, 10], fits: ({ name }) => !hasWord(name, "inlet") },
    id: { fits: isNames },
    // Only a source has a head, so a column with one for every node is something else.
    head: {
      usual: [-500, 9000],
      fits: ({ cells, unit }) => cells.some(isEmpty) && !isSmallUnit(unit),
    },
  },
  assumptions: {
    elevation: { taken: "the ground is taken as level", isKnownByFigures: true },
    head: { taken: "these nodes have no fixed head" },
    demand: { taken: "the nodes draw nothing", kin: ["Flow"], isKnownByFigures: true },
    minimumPressure: OWN_MINIMUM_ASSUMPTION,
    fixedLoss: FIXED_LOSS_ASSUMPTION,
    riser: { taken: "the outlets are taken at the pipe's level" },
    shift: { taken: "all the nodes are taken to draw together", hints: ["rotation"] },
  },
  pitfalls: NODE_PITFALLS,
  maxRows: 20_001,
};
