import type { Pipe } from "../hydraulics/head-loss.js";
import { checkRoughnessFits, DIAMETER, NOT_NEGATIVE } from "../units/bounds.js";
import { field } from "../tables/field.js";
import type { Table } from "../tables/read-table.js";
import type { Row } from "../tables/rows/row.js";
import { SETTINGS } from "../tables/settings/settings.js";
import { materialRoughness } from "./materials.js";
import { findPipe, readPipe, type CataloguePipe } from "./pipes.js";

/** PVC or PE in service, in metres. */
export const DEFAULT_ROUGHNESS = 7e-6;
export const DEFAULT_ROUGHNESS_NOTE =
  "Roughness is taken as 0.007 mm (PVC or PE in service) where none is given.";

/** The columns that describe a pipe, in any kind of table. */
export const PIPE_FIELDS = {
  length: field(
    "Length",
    "length",
    "l, len, pipe length, section length, segment length, longueur, länge, longitud",
    NOT_NEGATIVE,
  ),
  diameter: field(
    "Diameter",
    "diameter",
    "d, di, id, dia, diam, bore, pipe bore, pipe id, pipe diameter, pipe dia, inside, inside diameter, inside dia, inside diam, " +
      "internal diameter, internal dia, inner diameter, inner dia, int dia, diameter inside, diameter internal, " +
      "pipe inside diameter, pipe internal diameter, diamètre, diamètre intérieur, innendurchmesser",
    DIAMETER,
  ),
  pipe: field("Pipe", "text", "pipe name, pipe type, catalogue pipe"),
  // A bare "K" is the minor loss coefficient, and "k (mm)" is the roughness.
  minorK: field(
    "Minor K",
    "number",
    "k, sum k, σk, k total, total k, k minor, minor loss k, minor loss coefficient, loss coefficient, fittings k, fitting k, k fittings, k factor, k value",
    NOT_NEGATIVE,
  ),
  roughness: SETTINGS.roughness,
  material: field("Material", "text", "pipe material"),
};

export type PipeKey = keyof typeof PIPE_FIELDS;

export interface TabledPipe extends Required<Pipe> {
  /** The catalogue's entry, if the row names one. */
  product?: CataloguePipe;
  /** Nothing gave a roughness, so it has the default. */
  isRoughnessAssumed: boolean;
}

/** The roughness that a row gives, as a figure or as a material. */
export function statedRoughness(row: Row<PipeKey>): number | undefined {
  const material = row.has("material") && !row.has("roughness") ? row.text("material") : undefined;
  return material ? row.at("material", () => materialRoughness(material)) : row.number("roughness");
}

function productOf(row: Row<PipeKey>): CataloguePipe | undefined {
  if (!row.has("pipe")) return undefined;
  const name = row.requiredText("pipe");
  // Beside a diameter, the column may be no more than a label.
  return row.has("diameter") ? findPipe(name) : row.at("pipe", () => readPipe(name));
}

/** A row's bore and roughness. The row's own figures come first, then the setting, then the catalogue. */
export function readBore(
  row: Row<PipeKey>,
  table: Pick<Table<string>, "columns">,
  roughnessSetting?: number,
): Omit<TabledPipe, "length" | "minorK"> {
  const product = productOf(row);
  if (!product && !table.columns.diameter) row.failAsBlank("pipe");
  const diameter =
    product && !row.has("diameter") ? product.diameter : row.requiredNumber("diameter");
  if (product && Math.abs(diameter / product.diameter - 1) > 0.03) {
    row.fail(
      "diameter",
      `it is over 3% from the bore of ${product.name}. Clear whichever of the two is wrong.`,
    );
  }
  const known = statedRoughness(row) ?? roughnessSetting ?? product?.roughness;
  const roughness = known ?? DEFAULT_ROUGHNESS;
  row.at("roughness", () => checkRoughnessFits(roughness, diameter));
  return { diameter, roughness, product, isRoughnessAssumed: known === undefined };
}

export function readTabledPipe(
  row: Row<PipeKey>,
  table: Pick<Table<string>, "columns">,
  roughnessSetting?: number,
): TabledPipe {
  return {
    length: row.requiredNumber("length"),
    ...readBore(row, table, roughnessSetting),
    minorK: row.number("minorK") ?? 0,
  };
}
