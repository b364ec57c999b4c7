// An invented effluent scheme in the style of Blenheim's: 14 K-Line zones and 7 of dripline, each
// with a submain of 30 sections. Two K-Line zones and one of dripline run in each of 7 shifts.

import type { Cells } from "../../../cells/cell.js";
import type { SchemeExample } from "./schemes.js";

const SECTIONS = 30;
const SHIFTS = [1, 2, 3, 4, 5, 6, 7];

/** Each tee's level, and its place on the map. */
const teeLevel = (shift: number): number => 3 + 0.7 * shift + (shift % 3) / 2;
const teeEasting = (shift: number): number => 520 * shift;

/** The zones at each tee: its name's letter, its branch, and how the ground runs. */
const ZONES = SHIFTS.flatMap((shift) => [
  {
    name: `K${2 * shift - 1}`,
    shift,
    east: -90,
    north: 150 + 20 * shift,
    climb: 1.2,
    slope: -0.004,
  },
  {
    name: `K${2 * shift}`,
    shift,
    east: -90,
    north: -330 + 15 * shift,
    climb: -0.8,
    slope: (shift - 5) / 1000,
  },
  { name: `D${shift}`, shift, east: 170, north: 110, climb: 0.5, slope: -0.006 },
]).map((zone) => ({
  ...zone,
  isDrip: zone.name.startsWith("D"),
  level: teeLevel(zone.shift) + zone.climb,
}));

/** In each zone, by its name: runs of a nominal size and its count of sections. */
const SUBMAINS: Record<string, string> = {};
/** By each pipe's name. */
const MAIN: Record<string, number> = {};

const pipeNamed = (size?: number | string): string | null => (size ? `PVC-U PN10 DN${size}` : null);
const toCentimetres = (level: number): number => Number(level.toFixed(2));

const pipes: Cells = [
  ["Pipe ID", "From", "To", "Length (m)", "Pipe", "Minor K", "Type", "Fixed loss (m)"],
  ["Pump", "Pond", "Shed", null, null, null, "Pump", null],
  ["Filter", "Shed", "T0", null, null, null, "Filter", 4],
  ...SHIFTS.map((at) => [
    `M${at}`,
    `T${at - 1}`,
    `T${at}`,
    520,
    pipeNamed(MAIN[`M${at}`]),
    1,
    null,
    null,
  ]),
  ...ZONES.map(({ name, shift, east, north }) => {
    const length = Math.round(Math.hypot(east, north));
    return [`To ${name}`, `T${shift}`, name, length, pipeNamed(MAIN[name]), 2, null, null];
  }),
];

const nodes: Cells = [
  [
    "Node",
    "Elevation (m)",
    "Head (m)",
    "Zone",
    "Shift",
    "Valve loss (m)",
    "Regulator (m)",
    "X",
    "Y",
  ],
  ["Pond", 2, 2, null, null, null, null, -300, 0],
  ["Shed", 3, "-", null, null, null, null, -150, 0],
  ["T0", 3, "-", null, null, null, null, 0, 0],
  ...SHIFTS.map((at) => [
    `T${at}`,
    toCentimetres(teeLevel(at)),
    "-",
    null,
    null,
    null,
    null,
    teeEasting(at),
    0,
  ]),
  ...ZONES.map(({ name, level, shift, east, north, isDrip }) => {
    const place = [teeEasting(shift) + east, north];
    return [name, toCentimetres(level), "-", name, shift, 2, isDrip ? "auto" : null, ...place];
  }),
];

const zones: Cells = [
  [
    "Zone",
    "Section",
    "Length (m)",
    "Pipe",
    "Elevation (m)",
    "Lateral",
    "Opposite length (m)",
    "Minimum pressure (m)",
  ],
  ...ZONES.flatMap(({ name, level, slope, isDrip }) => {
    const runs = (SUBMAINS[name] ?? "").split(" ").map((run) => run.split("×").map(Number));
    const sizes = runs.flatMap(([size, count = 1]) => Array<number>(count).fill(size));
    const length = isDrip ? 1.5 : 15;
    return Array.from({ length: SECTIONS }, (_, at) => [
      ...[name, `S${at + 1}`, length, pipeNamed(sizes[at])],
      toCentimetres(level + slope * length * (at + 1)),
      ...(isDrip ? ["Dripline", 216] : ["Pod line", null]),
      at === 0 && !isDrip ? 25 : null,
    ]);
  }),
];

const laterals: Cells = [
  [
    "Name",
    "Diameter (mm)",
    "Length (m)",
    "Spacing (m)",
    "Emitter flow (L/h)",
    "Rated pressure (m)",
    "Compensates from (m)",
    "Max pressure (m)",
    "Barb K",
  ],
  ["Pod line", 38, 120, 15, 600, 25, null, 40, 0.2],
  ["Dripline", 20.4, 216, 0.3, 1, null, 10, 35, 0.1],
];

export const LARGE_SCHEME: SchemeExample = {
  name: "Large scheme",
  tables: { pipes, nodes, zones, laterals },
  values: { maxVelocity: { text: "1.5", unit: "m/s" } },
};
