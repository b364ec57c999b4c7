import { Option, type Project } from "epanet-js";
import { UNITS, type Unit } from "../../units/units.js";
import { PSI_PER_FOOT } from "./model.js";

const IMPERIAL_GALLON = 4.54609e-3;
const ACRE_FOOT = 43_560 * UNITS.ft.scale ** 3;
const DAY = 86_400;

/** By EPANET's code: its name, the unit of the table, and the size of its own if that differs. */
const FLOWS: [name: string, unit: Unit, scale?: number][] = [
  ["CFS", UNITS.cfs],
  ["GPM", UNITS.gpm],
  ["MGD", UNITS.mgd],
  ["IMGD", UNITS.gpm, (1e6 * IMPERIAL_GALLON) / DAY],
  ["AFD", UNITS.gpm, ACRE_FOOT / DAY],
  ["LPS", UNITS.ls],
  ["LPM", UNITS.lmin],
  ["MLD", UNITS.mld],
  ["CMH", UNITS.m3h],
  ["CMD", UNITS.m3d],
  ["CMS", UNITS.m3s],
];
const FIRST_METRIC = 5;

/** The units of a file's tables, and the factors that turn its own figures into them. */
export interface FileUnits {
  name: string;
  isInFeet: boolean;
  flow: Unit;
  length: Unit;
  diameter: Unit;
  power: Unit;
  flowFactor: number;
  roughnessFactor: number;
  powerFactor: number;
  /** The head at which an emitter gives its coefficient: 1 m, or 1 psi. */
  emitterHead: number;
}

export function fileUnitsOf(project: Project): FileUnits {
  const code = project.getFlowUnits();
  const [name, flow, scale = flow.scale] = FLOWS[code];
  const isInFeet = code < FIRST_METRIC;
  return {
    name,
    isInFeet,
    flow,
    length: isInFeet ? UNITS.ft : UNITS.m,
    diameter: isInFeet ? UNITS.in : UNITS.mm,
    power: isInFeet ? UNITS.hp : UNITS.kw,
    flowFactor: scale / flow.scale,
    // Thousandths of a foot become inches.
    roughnessFactor: isInFeet ? 0.012 : 1,
    // The engine hands a metric file's kilowatts back as its own horsepower.
    powerFactor: isInFeet ? 1 : 0.7457,
    emitterHead: isInFeet ? 1 / (PSI_PER_FOOT * project.getOption(Option.SpGravity)) : 1,
  };
}
