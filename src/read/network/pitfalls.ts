// Columns that a designer may have meant as inputs, but that a main's tables have no field for.

import type { WordKind } from "../../tables/languages/language.js";
import { hasWord, means, mentions } from "../../tables/languages/vocabulary.js";
import type { Pitfall } from "../../tables/schema.js";
import { findUnit } from "../../units/unit-names.js";
import { EQUIPMENT_KINDS, STRAY_KV } from "../equipment-columns.js";
import { LIMIT_ON_LOSS, USABLE_RATING_COLUMN } from "../limits.js";

const MACHINES = ["machine", "pump", "reducing", "sustaining", "limiting"] as const;

/** The kinds of word that name a link that is no pipe. */
export const DEVICE_WORDS: readonly WordKind[] = [...MACHINES, "breaker", ...EQUIPMENT_KINDS];

export const isEquipment = (name: string): boolean =>
  hasWord(name, ...MACHINES, "filter", "meter", "headworks");

const STRAY_SUPPLY: Pitfall = {
  isHeadedSo: (name, unit) => means(name, "Max supply") && (!unit || !!findUnit(unit, "flow")),
  remedy: 'Give it in a column of the nodes headed "Max supply", on the row of the source',
};

export const LINK_PITFALLS: readonly Pitfall[] = [
  STRAY_KV,
  LIMIT_ON_LOSS,
  {
    isHeadedSo: (name, unit) => hasWord(`${name} ${unit}`, "speed") && !findUnit(unit, "velocity"),
    remedy: "Give each pump the curve that it has as it runs",
  },
  {
    isHeadedSo: (name) =>
      isEquipment(name) &&
      !hasWord(name, "harmless", "nominal") &&
      !mentions(name, ["Label", "Type", "Loss"]),
    remedy:
      "Give a pump, a valve or a filter a row and a Type, a check valve the Status CV, and a fitting a Minor K",
  },
  {
    isHeadedSo: (name) => means(name, "Max velocity"),
    remedy: "Give a limit as the setting Max velocity, which is for every pipe",
  },
  USABLE_RATING_COLUMN,
  STRAY_SUPPLY,
];

/** In sizing, a pipe whose size is not read would be sized afresh. */
export const NOMINAL_SIZE: Pitfall = {
  isHeadedSo: (name) => hasWord(name, "nominal", "outside"),
  remedy: "To keep a pipe's size, give its name as a Pipe, or its bore as a Diameter",
};

export const NODE_PITFALLS: readonly Pitfall[] = [
  STRAY_KV,
  STRAY_SUPPLY,
  {
    isHeadedSo: (name) => hasWord(name, "most") && mentions(name, ["Pressure", "Head"]),
    remedy: "Give an upper limit as the Rating of the pipe to the node",
  },
];
