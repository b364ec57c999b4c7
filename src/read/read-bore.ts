import { materialIn } from "../catalogue/materials.js";
import {
  DEFAULT_ROUGHNESS,
  wallOf,
  type Bore,
  type CataloguePipe,
  type PipeMaterial,
  type Wall,
} from "../engine/model/pipe.js";
import type { Row } from "../tables/rows/row.js";
import { checkRoughnessFits } from "../units/bounds.js";
import { hasWall, peekBoreByWall, readBoreByWall } from "./outside-columns.js";
import { DEFAULT_ROUGHNESS_NOTE, HAZEN_WILLIAMS_NOTE, type PipeKey } from "./pipe-columns.js";
import { namesRoughMaterial } from "./product-names.js";

/**
 * The pipe that a row names.
 * @param isNeeded false where the row has a bore, so that its Pipe may be no more than a label
 */
export type PipeFinder = (row: Row<"pipe">, isNeeded: boolean) => CataloguePipe | undefined;

/** Whether a row says how wide its pipe is. */
export const hasBore = (row: Row<PipeKey>): boolean =>
  row.has("diameter") || row.has("pipe") || hasWall(row);

/** Two figures for one bore may differ by a wall's tolerance. */
export const isOtherBore = (a: number, b: number): boolean => Math.abs(a / b - 1) > 0.03;

/** By its Diameter, or else its pipe's name, or else its outside diameter and its wall. */
export function readDiameter(row: Row<PipeKey>, product?: CataloguePipe): number {
  if (!row.has("diameter") && !product) {
    if (row.has("outside")) return readBoreByWall(row);
    return row.column("diameter")
      ? row.requiredNumber("diameter")
      : row.failAsBlank(row.column("pipe") ? "pipe" : "outside");
  }
  const key = row.has("diameter") ? "diameter" : "outside";
  const diameter = product && key === "outside" ? product.diameter : row.requiredNumber("diameter");
  const byWall = peekBoreByWall(row);
  if (product && isOtherBore(key === "diameter" ? diameter : byWall, product.diameter))
    row.fail(
      key,
      `it is over 3% from the bore of ${product.name}. Clear whichever of the two is wrong.`,
    );
  if (isOtherBore(byWall, diameter))
    row.doubt(
      "diameter",
      "this was taken as the bore, but the outside diameter less two walls is over 3% from it. Clear whichever is wrong.",
    );
  for (const other of ["outside", "wall"] as const)
    row.passOver(other, "in favour of the bore that is given");
  return diameter;
}

/** By a row's Material, or else by the name in another of its columns. */
export function materialOf<Key extends string>(
  row: Row<Key | "material">,
  key: Key,
): PipeMaterial | undefined {
  function named(column: Key | "material"): PipeMaterial | undefined {
    if (!row.has(column)) return undefined;
    const text = String(row.peek(column));
    return materialIn(text) ?? (namesRoughMaterial(text) ? "other" : undefined);
  }
  return named("material") ?? named(key);
}

/** A row's bore and roughness. `onDefault` is called if nothing gives a roughness. */
export function readBore(
  row: Row<PipeKey>,
  wall: Wall,
  findPipe: PipeFinder,
  onDefault: (note: string) => void,
): Bore {
  const product = row.has("pipe")
    ? findPipe(row, !row.has("diameter") && !hasWall(row))
    : undefined;
  const diameter = readDiameter(row, product);
  const { roughness: known, hazenC } = wallOf(wall, product);
  if (hazenC !== undefined) row.note(HAZEN_WILLIAMS_NOTE);
  if (known === undefined && hazenC === undefined) {
    onDefault(DEFAULT_ROUGHNESS_NOTE);
    if (row.has("pipe") && namesRoughMaterial(row.requiredText("pipe")))
      row.doubt(
        "pipe",
        "its roughness is not in the catalogue, so it was taken as smooth plastic. Give it a Roughness or a Material.",
      );
  }
  const roughness = known ?? DEFAULT_ROUGHNESS;
  row.at("roughness", () => checkRoughnessFits(roughness, diameter));
  const material = product?.material ?? materialOf(row, "pipe");
  const outside = row.peekNumber("outside") || undefined;
  return { diameter, outside, roughness, hazenC, product, material };
}
