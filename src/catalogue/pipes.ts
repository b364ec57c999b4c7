import { quote } from "../cells/cell.js";
import { InputError } from "../cells/input-error.js";
import { didYouMean } from "../cells/words.js";
import type { CataloguePipe } from "../engine/model/pipe.js";
import { materialIn, materialRoughness } from "./materials.js";
import { parsePipeName } from "./pipe-name.js";
import { SERIES, type Series, type Size } from "./series.js";

const SERIES_BY_KEY = new Map(SERIES.map((series) => [parsePipeName(series.name)?.series, series]));

function pipeOf(series: Series, [nominal, outside, wall]: Size): CataloguePipe {
  return {
    name: `${series.name} ${series.naming === "DN" ? `DN${nominal}` : `${nominal} in`}`,
    diameter: Math.round((outside - 2 * wall) * 1000) / 1e6,
    outside: outside / 1000,
    material: materialIn(series.material),
    roughness: materialRoughness(series.material),
    rating: series.rating && series.rating * 1000,
  };
}

const allSizes = ({ sizes, larger = [] }: Series): Size[] => [...sizes, ...larger];

const pipesOf = (series: Series, sizes: readonly Size[] = allSizes(series)): CataloguePipe[] =>
  sizes.map((size) => pipeOf(series, size));

/** Every name that `readSeries` is offered with. */
export const SERIES_NAMES = SERIES.flatMap(({ name, larger }) =>
  larger ? [name, `${name} to DN${larger[larger.length - 1][0]}`] : name,
);

export function findPipe(text: string): CataloguePipe | undefined {
  const name = parsePipeName(text);
  const series = name && SERIES_BY_KEY.get(name.series);
  if (!series || (name.naming ?? series.naming) !== series.naming) return undefined;
  const size = allSizes(series).find(([nominal]) => nominal === name.size);
  return size && pipeOf(series, size);
}

const OUTSIDES = SERIES.flatMap(allSizes).map(([, outside]) => outside / 1000);

/** Whether a standard pipe has this outside diameter, in metres. */
export const isStandardOutside = (diameter: number): boolean =>
  OUTSIDES.some((outside) => Math.abs(outside - diameter) < 3e-5);

/** Case and spacing do not matter in a name, but "Drip 1.6" is not "Drip 16". */
export const productKey = (name: string): string => name.toLowerCase().replace(/\s/g, "");

/** Finds a pipe among the user's own, and failing that among the standard ones. */
export function findingAmong(own: readonly CataloguePipe[]): typeof findPipe {
  if (own.length === 0) return findPipe;
  const standardKey = (name: string): string => productKey(findPipe(name)?.name ?? name);
  // Of two that share a key, the closer spelling wins, and then the earlier.
  const index = new Map(
    [standardKey, productKey, String].flatMap((keyOf) =>
      own.toReversed().map((pipe) => [keyOf(pipe.name), pipe] as const),
    ),
  );
  return (name) =>
    index.get(name) ??
    index.get(productKey(name)) ??
    index.get(standardKey(name)) ??
    findPipe(name);
}

export function refuseUnknownPipe(text: string, own: readonly CataloguePipe[] = []): never {
  const series = SERIES_BY_KEY.get(parsePipeName(text)?.series);
  const names = [...own, ...(series ? [series] : SERIES).flatMap((each) => pipesOf(each))].map(
    ({ name }) => name,
  );
  throw new InputError(
    `pipe ${quote(text)} is not in the catalogue. ${didYouMean(text, names) ?? "Give its bore as a Diameter, or list it in a catalogue of your own."}`,
    "#N/A",
  );
}

export const readPipe = (text: string): CataloguePipe => findPipe(text) ?? refuseUnknownPipe(text);

/** The sizes of a series, smallest first. "PE100 PN10 to DN500" ends at that size. */
export function readSeries(text: string): CataloguePipe[] {
  const [start, end] = text.split(/\s(?:up )?to\s/i);
  const name = parsePipeName(start);
  const series = name && name.size === undefined && SERIES_BY_KEY.get(name.series);
  if (series && end === undefined) return pipesOf(series, series.sizes);
  if (series) {
    const last = readPipe(`${series.name} ${end}`);
    return pipesOf(series).filter(({ diameter }) => diameter <= last.diameter);
  }
  const names = SERIES.map((known) => known.name);
  const remedy = didYouMean(text, names) ?? `Use one such as ${quote(names[0])}.`;
  throw new InputError(`series ${quote(text)} is not in the catalogue. ${remedy}`, "#N/A");
}
