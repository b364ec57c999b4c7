import { APPROXIMATIONS } from "../../hydraulics/approximations.js";
import { HAZEN_WILLIAMS } from "../../hydraulics/loss-laws.js";
import { DAY } from "../../hydraulics/water.js";
import {
  ANY,
  HAZEN_WILLIAMS_C,
  NOT_NEGATIVE,
  POSITIVE,
  TEMPERATURE,
  VISCOSITY,
} from "../../units/bounds.js";
import { UNIT_SYSTEMS } from "../../units/unit-systems.js";
import { field, isMeasured, type Field } from "../field.js";

/** A value, and its label. */
type Choice = readonly [value: string, label: string];

/** How the pane asks for a setting. */
type Control = {
  /** What the pane calls it, and writes on the sheet, where its label could mislead. */
  label?: string;
  units?: readonly string[];
  /** What leaving it blank means. */
  blank?: string;
  /** It is shown without unfolding. */
  isMain?: boolean;
  isText?: boolean;
  initial?: string;
  oneOf?: readonly Choice[];
  anyOf?: readonly Choice[];
};

type Setting = Field & {
  /** For its flag. */
  help: string;
  /** Undefined if the pane does not offer it. */
  control?: Control;
};

const PRESSURES = ["m", "kPa", "bar", "psi", "ft"];

const VARIATION = {
  ...POSITIVE,
  max: 1,
  tooHigh: 'Give it as a fraction or with its sign: 0.2 or "20%".',
};

const SHARE = {
  ...VARIATION,
  tooHigh: 'It is at most the whole rating. Give it as 0.72 or "72%".',
};

const DAILY_DEPTH = {
  ...POSITIVE,
  max: 0.2 / DAY,
  tooHigh: "That is over 200 mm a day, and looks like a season's. Give one day's.",
};

const AT_LEAST_ONE = { ...ANY, min: 1, tooLow: "It must be 1 or more." };

/** A choice of how to work, which only a flag or the pane can give. */
const option = (label: string): Field => ({ label, terms: [], dimension: "text", bounds: ANY });

const LIST = {
  inletPressure: {
    ...field("Inlet pressure", "pressure"),
    help: "such as 35m, 350kPa, 3.5bar or 50psi",
    control: { units: PRESSURES, isMain: true },
  },
  minimumPressure: {
    ...field("Minimum pressure", "pressure", { bounds: POSITIVE }),
    help: "the least that any outlet or emitter may have; given alone, it finds the inlet pressure needed",
    control: { units: PRESSURES, isMain: true },
  },
  inletElevation: {
    ...field("Inlet elevation", "length"),
    help: "such as 4.2m (default: level with the first outlet)",
    control: { units: ["m", "ft"], blank: "first outlet's", isMain: true },
  },
  ratedPressure: {
    ...field("Rated pressure", "pressure", { bounds: POSITIVE }),
    help: "makes outflows depend on pressure, such as 30m",
    control: {
      label: "Outlet's rated pressure",
      units: PRESSURES,
      blank: "fixed flows",
      isMain: true,
    },
  },
  maxVelocity: {
    ...field("Max velocity", "velocity", { bounds: POSITIVE }),
    help: "the fastest that water may run in a pipe (default: 1.5m/s)",
    control: { units: ["m/s", "ft/s"], blank: "1.5 m/s", isMain: true },
  },
  maxVariation: {
    ...field("Max variation", "ratio", { bounds: VARIATION }),
    help: "how much the outlets' pressures may differ (default: 20%, or no limit with laterals)",
    control: { units: ["%"], blank: "20", isMain: true },
  },
  maxFlowVariation: {
    ...field("Max flow variation", "ratio", { bounds: VARIATION }),
    help: "how much the emitters' or outlets' flows may differ (default: 10% with laterals, else no limit)",
    control: { units: ["%"], blank: "no limit" },
  },
  waterNeed: {
    ...field("Water need", "daily depth", { bounds: DAILY_DEPTH }),
    help: "the depth to apply to the Area, such as 5mm/day (default: no run times)",
    control: { units: ["mm/day", "in/day"], blank: "none" },
  },
  hoursAvailable: {
    ...field("Hours available", "daily time", {
      bounds: { ...POSITIVE, max: DAY, tooHigh: "Give the hours in one day: at most 24." },
    }),
    help: "the hours in a day that may be used for watering (default: 24)",
    control: { units: ["h"], blank: "24" },
  },
  riser: {
    ...field("Riser", "length"),
    help: "the outlets' height over the pipe, such as 1.2m (default: 0)",
    control: { units: ["m", "ft"], blank: "0" },
  },
  maxPressure: {
    ...field("Outlet's max pressure", "pressure", { bounds: POSITIVE }),
    help: "the most that any outlet or emitter may have (default: no limit)",
    control: { units: PRESSURES, blank: "no limit" },
  },
  usableRating: {
    ...field("Usable rating", "ratio", { bounds: SHARE }),
    help: "the share of each pipe's rating that may be used, such as 72% (default: 100%)",
    control: { units: ["%"], blank: "100" },
  },
  surge: {
    ...field("Surge", "text"),
    help: "yes, if the ratings must also bear a sudden stop (default: no)",
    control: {
      oneOf: [
        ["", "Not checked"],
        ["yes", "Checked"],
      ],
    },
  },
  flushVelocity: {
    ...field("Flush velocity", "velocity", { bounds: POSITIVE }),
    help: "the velocity needed at a lateral's open end, such as 0.3m/s (default: flushing is not checked)",
    control: { units: ["m/s", "ft/s"], blank: "not checked" },
  },
  flushPressure: {
    ...field("Flush pressure", "pressure", { bounds: NOT_NEGATIVE }),
    help: "the pressure at a lateral's open end (default: 0)",
    control: { units: PRESSURES, blank: "0" },
  },
  flushedAtOnce: {
    ...field("Flushed at once", "number", { bounds: AT_LEAST_ONE }),
    help: "how many of a zone's laterals are open together (default: all)",
    control: { blank: "all" },
  },
  energyPrice: {
    ...field("Energy price", "energy price", { bounds: POSITIVE }),
    help: "the price of a kWh, in the currency of the pipes' prices",
    control: { units: ["per kWh"], blank: "not costed" },
  },
  pumpingHours: {
    ...field("Pumping hours", "yearly time", {
      bounds: { ...POSITIVE, max: 366 * DAY, tooHigh: "A year has at most 8784 hours." },
    }),
    help: "hours a year, shared between the shifts equally, or by their run times",
    control: { units: ["h/yr"] },
  },
  years: {
    ...field("Years", "years", {
      bounds: {
        ...POSITIVE,
        max: 200,
        tooHigh: "Give how many years of pumping are to be counted.",
      },
    }),
    help: "how many years of pumping are costed (default: 15)",
    control: { blank: "15" },
  },
  discountRate: {
    ...field("Discount rate", "ratio", {
      bounds: { ...NOT_NEGATIVE, max: 1, tooHigh: VARIATION.tooHigh },
    }),
    help: "brings each year's energy cost to today's value, such as 6% (default: 0)",
    control: { units: ["%"], blank: "0" },
  },
  pumpEfficiency: {
    ...field("Pump efficiency", "ratio", {
      bounds: { ...POSITIVE, max: 1, tooHigh: "An efficiency is at most 100%." },
    }),
    help: "for a pump with no efficiency of its own (default: 70%)",
    control: { units: ["%"], blank: "70" },
  },
  wastage: {
    ...field("Wastage", "ratio", {
      bounds: { ...NOT_NEGATIVE, max: 1, tooHigh: VARIATION.tooHigh },
    }),
    help: "added to each length in the bill, such as 5% (default: 0)",
    control: { units: ["%"], blank: "0" },
  },
  shift: {
    ...field("Shift", "text"),
    help: "the shift that the tables show (default: the worst)",
    control: { blank: "the worst", isText: true },
  },
  methods: {
    ...option("Methods"),
    help: "the formulas to compare, such as barr6,haaland,hazen-williams (default: every formula for f)",
    control: {
      anyOf: [...APPROXIMATIONS, HAZEN_WILLIAMS].map(({ id, label }) => [id, label]),
      initial: "barr5,barr6,haaland,swamee-jain",
    },
  },
  comparedC: {
    ...option("C"),
    help: "the Hazen-Williams C, for a pipe with no C of its own (default: 150)",
    control: { label: "Hazen-Williams C", blank: "150" },
  },
  tolerance: {
    ...option("Tolerance"),
    help: "the error that you accept (default: 1%)",
    control: { units: ["%"], initial: "1" },
  },
  chart: {
    ...option("Chart"),
    help: "the formula on a page's Moody diagram and error map (default: the first of the Methods)",
  },
  exponent: {
    ...field("Exponent", "number", {
      bounds: {
        ...NOT_NEGATIVE,
        max: 2,
        tooHigh: "An outlet's exponent is at most 2, and usually 0.5.",
      },
    }),
    help: "the power of pressure that an outlet's flow follows (default: 0.5)",
    control: { blank: "0.5" },
  },
  roughness: {
    ...field("Roughness", "diameter", { bounds: NOT_NEGATIVE }),
    help: "such as 0.007mm (default: the catalogue pipe's, else 0.007mm)",
    control: { units: ["mm", "in"], blank: "0.007 mm" },
  },
  hazenC: {
    ...field("C", "number", {
      bounds: {
        ...HAZEN_WILLIAMS_C,
        max: 200,
        tooHigh: "C is about 150 for plastic, and no pipe reaches 200.",
      },
    }),
    help: "Hazen-Williams, such as 150, in place of a roughness",
    control: { blank: "Colebrook-White" },
  },
  temperature: {
    ...field("Temperature", "temperature", { bounds: TEMPERATURE }),
    help: "such as 15C or 60F (default: 20C)",
    control: { units: ["°C", "°F"], blank: "20 °C" },
  },
  viscosity: {
    ...field("Viscosity", "viscosity", { bounds: VISCOSITY }),
    help: "in m²/s, in place of a temperature",
  },
  maxSizes: {
    ...field("Max sizes", "number", { bounds: AT_LEAST_ONE }),
    help: "the most different bores in one zone (default: no limit)",
    control: { blank: "no limit" },
  },
  method: { ...field("Method", "text"), help: "a friction formula (default: colebrook)" },
  units: {
    ...field("Units", "text"),
    help: "for results, and for columns that state none, such as L/s or gpm",
    control: {
      oneOf: [["", "As headed"], ...UNIT_SYSTEMS.map(({ name }): Choice => [name, name])],
    },
  },
  columns: {
    ...field("Columns", "text"),
    help: 'what columns are, such as "Natural surface = Elevation; Run = Length (ft)"',
    control: { blank: "heading = what it is", isText: true },
  },
  ignore: {
    ...field("Ignore", "text"),
    help: "headings that do not matter, with commas between them",
    control: { blank: "headings", isText: true },
  },
  project: { ...field("Project", "text"), help: "printed on reports", control: { isText: true } },
  designer: { ...field("Designer", "text"), help: "printed on reports", control: { isText: true } },
} satisfies Record<string, Setting>;

export type SettingKey = keyof typeof LIST;

/** Every setting, in the pane's order. Its flag, its control and its reading all come from here. */
export const SETTINGS: Record<SettingKey, Setting> = LIST;

/** Every job has these. */
export const COMMON_SETTINGS: readonly SettingKey[] = [
  "units",
  "columns",
  "ignore",
  "project",
  "designer",
];

/** It may be given more than once, and then all that is given counts. */
export const isList = (key: SettingKey): boolean => key === "ignore" || key === "columns";

/** Every design has these. */
export const LIMIT_SETTINGS: readonly SettingKey[] = ["maxPressure", "usableRating", "surge"];

/** They price a design, and change no pressure. */
export const ENERGY_SETTINGS: readonly SettingKey[] = [
  "energyPrice",
  "pumpingHours",
  "years",
  "discountRate",
  "pumpEfficiency",
];

/** A job that has no use for one of these loses nothing by passing it over. */
export const HARMLESS_SETTINGS: readonly SettingKey[] = [
  ...ENERGY_SETTINGS,
  "wastage",
  "waterNeed",
  "hoursAvailable",
];

export const SETTING_KEYS = Object.keys(LIST) as SettingKey[];

export function canBeZero(key: SettingKey): boolean {
  return isMeasured(SETTINGS[key]) && SETTINGS[key].bounds.min <= 0;
}

/** Pairs that say one thing in two ways, so that either takes the place of the other. */
const RIVALS: SettingKey[][] = [
  ["temperature", "viscosity"],
  ["roughness", "hazenC"],
];

/** A setting and its rival, if it has one. */
export function rivalsOf(key: SettingKey): SettingKey[] {
  return RIVALS.find((pair) => pair.includes(key)) ?? [key];
}

export const shownLabel = (key: SettingKey): string =>
  SETTINGS[key].control?.label ?? SETTINGS[key].label;

/** It says how to work, and is no part of a design, so it has no name on a sheet. */
export const isOption = (key: SettingKey): boolean => SETTINGS[key].terms.length === 0;

export const isSetting = (given: Field): boolean =>
  SETTING_KEYS.some((key) => SETTINGS[key] === given);
