/** PVC or PE in service, in metres. */
export const DEFAULT_ROUGHNESS = 7e-6;

export type PipeMaterial = "PVC" | "PE" | "steel" | "other";

/** A pipe that can be bought. Lengths are in metres. */
export interface CataloguePipe extends Wall {
  name: string;
  /** Inside: the outside diameter less twice the minimum wall. */
  diameter: number;
  outside?: number;
  material?: PipeMaterial;
  /** Pa. */
  rating?: number;
  /** Per metre. */
  price?: number;
  /** It is from the user's own catalogue, without which its name means nothing, or another pipe. */
  isOwn?: boolean;
}

/** A size on offer. */
export interface Offer {
  pipe: CataloguePipe;
  costPerMetre: number;
}

/** What is given of a pipe's friction. With neither figure, its product or the default decides. */
export interface Wall {
  roughness?: number;
  hazenC?: number;
}

/** A pipe, whatever its length and wherever it lies. */
export interface Bore extends Wall {
  diameter: number;
  roughness: number;
  /** Its outside diameter, if that was given. */
  outside?: number;
  product?: CataloguePipe;
  material?: PipeMaterial;
  /** Pa. */
  rating?: number;
}

/** A roughness or a C that was given comes before the product's own. */
export const wallOf = (given: Wall, product: Wall = {}): Wall =>
  (given.roughness ?? given.hazenC) === undefined ? product : given;

/** The pipe that results from choosing a product. */
export function boreOf(product: CataloguePipe, given: Wall = {}): Bore {
  const { diameter, material, rating } = product;
  const { roughness = DEFAULT_ROUGHNESS, hazenC } = wallOf(given, product);
  return { diameter, roughness, hazenC, product, material, rating };
}

/** What equipment has when it stands by itself: so wide that there is no velocity and no friction. */
export const NO_PIPE: Bore = { diameter: Infinity, roughness: 0 };
