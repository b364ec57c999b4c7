import { GRAVITY } from "../hydraulics/water.js";
import type { Known, KnownSeries } from "../tables/evidence/series.js";
import type { Row } from "../tables/rows/row.js";

type Traits<Item> = Pick<KnownSeries, "result" | "saying"> & { worked?: (item: Item) => number };

export type SeriesMaker<Item> = (
  dimension: KnownSeries["dimension"],
  valueOf: (item: Item) => number | null | undefined,
  traits?: Traits<Item>,
) => KnownSeries;

/** For an input, which is the same by any formula. */
export const GIVEN = { worked: (): number => 0 };

export const COUNTED: Traits<unknown> = { ...GIVEN, saying: ["count"] };

/** @param sorted least first */
function nearestIn(sorted: readonly Known[], value: number): Known | undefined {
  let [low, high] = [0, sorted.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (2 * value > sorted[middle].value + sorted[middle + 1].value) low = middle + 1;
    else high = middle;
  }
  return sorted.at(low);
}

function maker<Item>(itemsAt: (row?: Row<string>) => readonly Item[]): SeriesMaker<Item> {
  return (dimension, valueOf, { worked, ...traits } = {}) => {
    const knownAt = (row?: Row<string>): Known[] =>
      itemsAt(row)
        .map((item) => ({ value: valueOf(item) ?? NaN, worked: worked?.(item) }))
        .filter(({ value }) => Number.isFinite(value))
        .sort((a, b) => a.value - b.value);
    // Each of a thousand zones may have its own labelled values.
    let whole: Known[] | undefined;
    const nearest: KnownSeries["nearest"] = (value, row) =>
      nearestIn(row ? knownAt(row) : (whole ??= knownAt()), value);
    return { dimension, ...traits, nearest };
  };
}

/** Makes series of a table's rows. Most tables have no column to explain, so `list` waits for one. */
export function alongRows<Item>(list: () => Iterable<[Row<string>, Item[]]>): SeriesMaker<Item> {
  let items: Map<Row<string>, Item[]> | undefined;
  return maker((row) => (row && (items ??= new Map(list())).get(row)) ?? []);
}

/** Makes series of a whole design, which a labelled value may repeat. */
export const overall = <Item>(items: readonly Item[]): SeriesMaker<Item> =>
  maker((row) => (row ? [] : items));

/** What is worked out for any pipe, in SI units. */
export interface WorkedPipe {
  length?: number;
  diameter?: number;
  outside?: number;
  roughness?: number;
  /** As a head. */
  rating?: number;
  flow: number;
  velocity?: number;
  reynolds?: number;
  frictionFactor?: number;
  loss: number;
  frictionLoss?: number;
  /** Of its two ends. */
  levels: [number, number];
}

export function pipeSeries<Pipe extends WorkedPipe>(of: SeriesMaker<Pipe>): KnownSeries[] {
  const perMetre = ({ frictionLoss = NaN, length = NaN }: Pipe): number => frictionLoss / length;
  return [
    of("flow", ({ flow }) => flow, { result: "Flow", worked: ({ flow }) => flow / 3 }),
    of("velocity", ({ velocity }) => velocity, { result: "Velocity" }),
    of("pressure", ({ loss }) => loss, { result: "Head loss" }),
    of("pressure", ({ frictionLoss }) => frictionLoss, { result: "Head loss" }),
    of("gradient", perMetre, { result: "Hydraulic gradient" }),
    of("pressure", ({ loss, frictionLoss = NaN }) => loss - frictionLoss),
    of("pressure", ({ velocity = NaN }) => velocity ** 2 / (2 * GRAVITY)),
    of("number", ({ reynolds }) => reynolds),
    of("number", ({ frictionFactor }) => frictionFactor),
    of("number", ({ roughness = NaN, diameter = NaN }) => roughness / diameter, GIVEN),
    of("number", ({ diameter = NaN }) => (Math.PI * diameter ** 2) / 4, GIVEN),
    of("length", ({ length }) => length, GIVEN),
    of("diameter", ({ diameter }) => diameter, GIVEN),
    of("diameter", ({ outside }) => outside, GIVEN),
    of("diameter", ({ roughness }) => roughness, GIVEN),
    of("pressure", ({ rating }) => rating, GIVEN),
    ...[0, 1].flatMap((end) => [
      of("length", ({ levels }) => levels[end], GIVEN),
      of("length", ({ levels }) => levels[end] - levels[1 - end], GIVEN),
      of("ratio", ({ levels, length = NaN }) => (levels[end] - levels[1 - end]) / length, GIVEN),
    ]),
  ];
}

/** The water at a node, or at an end of a pipe. */
export interface WorkedPoint {
  pressure?: number;
  level: number;
  /** All that friction has taken on the way there. */
  lost: number;
}

export function pointSeries<Item>(
  of: SeriesMaker<Item>,
  pointOf: (item: Item) => WorkedPoint,
  saying?: KnownSeries["saying"],
): KnownSeries[] {
  const pressure = (item: Item): number => pointOf(item).pressure ?? NaN;
  const worked = (item: Item): number => pointOf(item).lost;
  return [
    of("pressure", pressure, { result: "Pressure", saying, worked }),
    of("pressure", (item) => pressure(item) + pointOf(item).level, {
      result: "Head",
      saying,
      worked,
    }),
  ];
}
