// The ground that is watered, how fast, and for how long.

import { rounded } from "../cells/words.js";
import type { Watering } from "../engine/judge/watering.js";
import { shown } from "../reports/quantities.js";
import type { KeyFigure } from "../reports/report.js";
import { fixed, ifAny, numberColumn, type ColumnRecipe } from "../reports/result-table.js";
import { waterUnitsOf, type UnitSystem } from "../units/unit-systems.js";
import { fromSI, UNITS } from "../units/units.js";

export const WATER_METHOD =
  "The application rate is a zone's flow over its Area, and its run time is the Water need over that rate. Nothing is added for losses or for uneven watering, so the Water need must allow for them.";

export const inHours = (seconds: number): string => shown(seconds, UNITS.hours, undefined, 3);

export const runTimeColumn = <Item>(of: (item: Item) => number | undefined): ColumnRecipe<Item> =>
  fixed(numberColumn("Run time", UNITS.hours, 1, of));

export const volumeColumn = <Item>(
  units: UnitSystem,
  of: (item: Item) => number | undefined,
): ColumnRecipe<Item> => numberColumn("Daily volume", waterUnitsOf(units).volume, 0, of);

/** @param isKept a spill has them all or none, whatever its figures. Otherwise each is there if it is known. */
export function wateringColumns<Item>(
  items: readonly Item[],
  units: UnitSystem,
  of: (item: Item) => Watering | undefined,
  isKept?: boolean,
): (ColumnRecipe<Item> | false)[] {
  const { area, rate } = waterUnitsOf(units);
  return [
    numberColumn<Item>("Area", area, 2, (item) => of(item)?.area),
    numberColumn<Item>("Application rate", rate, 2, (item) => of(item)?.applicationRate),
    runTimeColumn<Item>((item) => of(item)?.runTime),
    ...(isKept ? [volumeColumn<Item>(units, (item) => of(item)?.dailyVolume)] : []),
  ].map((recipe) => (isKept === undefined ? ifAny(items, recipe) : isKept && recipe));
}

/** Undefined unless some zone has it. */
export function totalOf(
  zones: readonly Watering[],
  key: "area" | "dailyVolume",
): number | undefined {
  return zones.reduce((sum, zone) => sum + (zone[key] ?? 0), 0) || undefined;
}

const inVolume = (volume: number, units: UnitSystem): string => {
  const unit = waterUnitsOf(units).volume;
  return `${Number(rounded(fromSI(volume, unit), 3)).toLocaleString("en-US")} ${unit.label}`;
};

/** For page one. A total says if it lacks some zones. */
export function waterFigures(zones: readonly Watering[], units: UnitSystem): KeyFigure[] {
  const [area, volume] = [totalOf(zones, "area"), totalOf(zones, "dailyVolume")];
  function lacking(key: keyof Watering): string | undefined {
    const known = zones.filter((zone) => zone[key] !== undefined).length;
    return known < zones.length ? `In ${known} of the ${zones.length} zones` : undefined;
  }
  const figures = [
    area && {
      label: "Area",
      value: shown(area, waterUnitsOf(units).area, undefined, 3),
      note: lacking("area"),
    },
    volume && {
      label: "Water needed",
      value: `${inVolume(volume, units)} a day`,
      note: lacking("dailyVolume"),
    },
  ];
  return figures.filter((figure) => typeof figure === "object");
}

/** Nothing if it has no run time. */
export function wateringInWords(
  { area = 0, applicationRate = 0, runTime, dailyVolume = 0 }: Watering,
  units: UnitSystem,
): string[] {
  const { area: large, rate } = waterUnitsOf(units);
  const waters = `${shown(area, large, undefined, 3)} at ${shown(applicationRate, rate, undefined, 3)}`;
  return runTime
    ? [
        `It waters ${waters}, and must run ${inHours(runTime)} a day to apply ${inVolume(dailyVolume, units)}.`,
      ]
    : [];
}
