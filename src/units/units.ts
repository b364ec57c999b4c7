import { DAY, GRAVITY, headOfPressure, pressureOfHead, WATER } from "../hydraulics/water.js";

export interface Unit {
  label: string;
  /** SI value = (value + offset) × scale. */
  scale: number;
  offset?: number;
  /** `scale` gives pascals, which become metres of head by the fluid's density. */
  isPascals?: boolean;
}

/** A number with the unit that it was given in. */
export interface Quantity {
  value: number;
  unit: Unit;
}

const INCH = 0.0254;
const FOOT = 0.3048;
const US_GALLON = 231 * INCH ** 3;
const ACRE = 43_560 * FOOT ** 2;
const JOULES_IN_KWH = 3.6e6;
const POUND_FORCE = 4.4482216152605;

export const UNITS = {
  m: { label: "m", scale: 1 },
  km: { label: "km", scale: 1e3 },
  cm: { label: "cm", scale: 1e-2 },
  mm: { label: "mm", scale: 1e-3 },
  micron: { label: "µm", scale: 1e-6 },
  in: { label: "in", scale: INCH },
  ft: { label: "ft", scale: FOOT },
  m3s: { label: "m3/s", scale: 1 },
  m3h: { label: "m3/h", scale: 1 / 3600 },
  m3d: { label: "m3/d", scale: 1 / DAY },
  ls: { label: "L/s", scale: 1e-3 },
  lmin: { label: "L/min", scale: 1e-3 / 60 },
  lh: { label: "L/h", scale: 1e-3 / 3600 },
  ld: { label: "L/d", scale: 1e-3 / DAY },
  mld: { label: "ML/d", scale: 1e3 / DAY },
  mgd: { label: "MGD", scale: (1e6 * US_GALLON) / DAY },
  gpm: { label: "gpm", scale: US_GALLON / 60 },
  gph: { label: "gph", scale: US_GALLON / 3600 },
  cfs: { label: "cfs", scale: FOOT ** 3 },
  pa: { label: "Pa", scale: 1, isPascals: true },
  kpa: { label: "kPa", scale: 1e3, isPascals: true },
  mpa: { label: "MPa", scale: 1e6, isPascals: true },
  kgfcm2: { label: "kgf/cm²", scale: 1e4 * GRAVITY, isPascals: true },
  atm: { label: "atm", scale: 101_325, isPascals: true },
  bar: { label: "bar", scale: 1e5, isPascals: true },
  psi: { label: "psi", scale: POUND_FORCE / INCH ** 2, isPascals: true },
  ms: { label: "m/s", scale: 1 },
  fts: { label: "ft/s", scale: FOOT },
  w: { label: "W", scale: 1 },
  kw: { label: "kW", scale: 1e3 },
  hp: { label: "hp", scale: 550 * FOOT * POUND_FORCE },
  m2s: { label: "m²/s", scale: 1 },
  cst: { label: "cSt", scale: 1e-6 },
  celsius: { label: "°C", scale: 1 },
  fahrenheit: { label: "°F", scale: 5 / 9, offset: -32 },
  percent: { label: "%", scale: 0.01 },
  fraction: { label: "fraction", scale: 1 },
  m2: { label: "m²", scale: 1 },
  ha: { label: "ha", scale: 1e4 },
  ft2: { label: "ft²", scale: FOOT ** 2 },
  acre: { label: "ac", scale: ACRE },
  m3: { label: "m³", scale: 1 },
  gallon: { label: "gal", scale: US_GALLON },
  mmAnHour: { label: "mm/h", scale: 1e-3 / 3600 },
  inAnHour: { label: "in/h", scale: INCH / 3600 },
  mmADay: { label: "mm/day", scale: 1e-3 / DAY },
  inADay: { label: "in/day", scale: INCH / DAY },
  mmAWeek: { label: "mm/week", scale: 1e-3 / (7 * DAY) },
  inAWeek: { label: "in/week", scale: INCH / (7 * DAY) },
  hours: { label: "h", scale: 3600 },
  each: { label: "each", scale: 1 },
  perMetre: { label: "per m", scale: 1 },
  perFoot: { label: "per ft", scale: 1 / FOOT },
  perKwh: { label: "per kWh", scale: 1 / JOULES_IN_KWH },
  centsPerKwh: { label: "c/kWh", scale: 0.01 / JOULES_IN_KWH },
  perMwh: { label: "per MWh", scale: 1e-3 / JOULES_IN_KWH },
  hoursAYear: { label: "h/yr", scale: 3600 },
  years: { label: "yr", scale: 1 },
  none: { label: "", scale: 1 },
} satisfies Record<string, Unit>;

/** In SI base units, with a pressure as metres of head. */
export function toSI({ value, unit }: Quantity, density: number = WATER.density): number {
  const scaled = (value + (unit.offset ?? 0)) * unit.scale;
  return unit.isPascals ? headOfPressure(scaled, density) : scaled;
}

export function fromSI(value: number, unit: Unit, density: number = WATER.density): number {
  const base = unit.isPascals ? pressureOfHead(value, density) : value;
  return base / unit.scale - (unit.offset ?? 0);
}
