import type { Equipment } from "../engine/model/equipment.js";
import { resistanceOfKv } from "../hydraulics/equipment.js";
import { pressureOfHead } from "../hydraulics/water.js";
import { roughNumber, textOf } from "../tables/cell-kinds.js";
import { field, type Field } from "../tables/field.js";
import { hasWord, means, mentions, wordsOf } from "../tables/languages/vocabulary.js";
import type { Row } from "../tables/rows/row.js";
import type { Assumption, Pitfall } from "../tables/schema.js";
import { SETTINGS } from "../tables/settings/setting-list.js";
import { NOT_NEGATIVE } from "../units/bounds.js";
import { UNITS } from "../units/units.js";
import { PIPE_FIELDS } from "./pipe-columns.js";
import { readPressure } from "./pressure.js";
import { RATING_FIELDS } from "./rating-columns.js";

export const EQUIPMENT_FIELDS = {
  fixedLoss: field("Fixed loss", "pressure", {
    bounds: NOT_NEGATIVE,
    isAdditive: true,
    columnsAdd: true,
    // Beside their K, the fittings' loss is a result.
    isNamesake: ({ name, beside }) => hasWord(name, "fitting") && beside.includes("minorK"),
  }),
  kv: field("Kv", "Kv", { bounds: NOT_NEGATIVE }),
  cv: field("Cv", "Cv", {
    bounds: NOT_NEGATIVE,
    // A CV may be a coefficient of variation, or a 1 for a check valve.
    isNamesake: ({ hasStrangeUnit, figures }) => hasStrangeUnit || figures.every((cv) => cv <= 1),
  }),
};

type EquipmentKey = keyof typeof EQUIPMENT_FIELDS;

export const RISER_FIELD: Field = {
  ...SETTINGS.riser,
  // A column of that name may number the risers, or give their bores.
  isNamesake: ({ name, unit, figures }) =>
    wordsOf(name).length === 1 &&
    (unit
      ? unit.scale < UNITS.ft.scale && figures.every((figure) => figure * unit.scale < 0.11)
      : figures.length > 1 && figures.every((figure, at) => figure === at + 1)),
};

export const EQUIPMENT_KINDS = ["filter", "valve", "meter"] as const;

export const equipmentIn = (text: string): (typeof EQUIPMENT_KINDS)[number] | undefined =>
  EQUIPMENT_KINDS.find((kind) => hasWord(text, kind));

/** Some text on a row that says what its equipment is, such as "Disc filter". */
const equipmentNamedOn = ({ source, index }: Row<string>): string | undefined =>
  source.cells[index].map(textOf).find((text) => wordsOf(text).length <= 3 && equipmentIn(text));

/** A pipe whose Length was forgotten would be taken for equipment alone, and lose no friction. */
export function doubtMissingLength(row: Row<"length">, looksLikePipe: boolean): void {
  if (looksLikePipe && !row.has("length") && !equipmentNamedOn(row))
    row.doubt(
      "length",
      'this is blank, so the row was taken as equipment with no pipe. Give its Length, or "0 m".',
    );
}

export const FIXED_LOSS_ASSUMPTION: Assumption = {
  taken: "no such loss is counted",
  kin: ["Loss"],
  hints: [...EQUIPMENT_KINDS, "extra"],
};

/** A Kv that is typed where no field reads it. */
export const STRAY_KV: Pitfall = {
  isHeadedSo: (name) => means(name, "Kv") || (!!equipmentIn(name) && mentions(name, ["Kv", "Cv"])),
  remedy: 'Give it in a column of the pipes headed "Kv" or "Cv", on the row of its equipment',
};

/** A 0 in a column that is not for this row is only a filler. */
export const hasFigure = <Key extends string>(row: Row<Key>, key: Key): boolean =>
  row.has(key) && roughNumber(row.peek(key)) !== 0;

const KEYS = Object.keys(EQUIPMENT_FIELDS) as EquipmentKey[];

const partsOf = (row: Row<EquipmentKey>, key: EquipmentKey): Row<EquipmentKey>[] =>
  row.byName(key).filter((part) => part.has(key));

export const hasEquipment = (row: Row<EquipmentKey>): boolean =>
  KEYS.some((key) => row.has(key) && partsOf(row, key).some((part) => hasFigure(part, key)));

/** Cv is the flow that loses 1 psi, where Kv loses 1 bar. */
const KV_PER_CV = Math.sqrt(UNITS.bar.scale / UNITS.psi.scale);
/** A data sheet rounds its Kv and its Cv. */
const ROUNDING = 0.1;

/**
 * What a row's columns of Fixed loss, Kv and Cv come to. Undefined if none is filled in.
 * @param label the row's name, for equipment whose heading does not say what it is
 */
export function readEquipment(
  row: Row<EquipmentKey>,
  density: number,
  label: string,
): Equipment | undefined {
  if (!KEYS.some((key) => row.has(key))) return undefined;
  const names = new Set<string>();
  function total(key: EquipmentKey, lossOf: (figure: number) => number): number {
    let sum = 0;
    for (const part of partsOf(row, key)) {
      const figure = key === "fixedLoss" ? readPressure(part, key, density) : part.number(key);
      if (!figure) continue;
      const kind = equipmentIn(part.column(key)?.heading ?? "");
      if (kind) names.add(kind[0].toUpperCase() + kind.slice(1));
      else
        names.add(equipmentIn(label) ? label : (equipmentNamedOn(row) ?? `Equipment at ${label}`));
      sum += lossOf(figure);
    }
    return sum;
  }

  const fixedLoss = total("fixedLoss", (loss) => loss);
  const byKv = total("kv", (kv) => resistanceOfKv(kv, density));
  const byCv = total("cv", (cv) => resistanceOfKv(cv * KV_PER_CV, density));
  if (byKv && byCv && Math.abs(byCv / byKv - 1) > ROUNDING)
    row.fail("cv", "it does not agree with the Kv, which is 0.865 times a Cv. Clear one of them.");
  return { names: [...names], fixedLoss, resistance: byKv || byCv };
}

const NO_PART = "where the row is not a pipe";

/** A table of pipes has cells that a device does not need. */
export function passOverPipe<Key extends string>(row: Row<Key>): void {
  const keys = [...Object.keys({ ...PIPE_FIELDS, ...RATING_FIELDS }), "friction"] as Key[];
  for (const key of keys)
    if (row.has(key) && key !== "minorK" && key !== "status") row.passOver(key, NO_PART);
}

/**
 * The equipment of a row that has no pipe. Any Rating there is its own.
 * @param name the row's, which is then its name in the bill
 */
export function byItself(row: Row<"rating">, equipment?: Equipment, name?: string): Equipment {
  const head = readPressure(row, "rating");
  passOverPipe(row);
  const { names = [], fixedLoss = 0, resistance = 0, curve } = equipment ?? {};
  const rating = head && pressureOfHead(head);
  return { names: name && names.length < 2 ? [name] : names, fixedLoss, resistance, curve, rating };
}
