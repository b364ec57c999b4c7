// An invented effluent scheme in the style of Blenheim's: 14 K-Line zones and 7 of dripline, each
// with a submain of 30 sections. Two K-Line zones and one of dripline run in each of 7 shifts.

import type { Cells } from "../../../cells/cell.js";
import { pvc, sectionsOf, toCentimetres, type SchemeExample } from "./schemes.js";

const K_LINE = {
  branch: 225,
  submain: "225×2 200×5 180×5 160×4 140×4 125×4 110×4 90×1 75×1",
  spacing: 15,
  rest: ["Pod line", null, 25, 120 * 15],
};
const DRIP = {
  branch: 110,
  submain: "110×11 90×6 75×4 63×3 50×3 40×3",
  spacing: 1.5,
  rest: ["Dripline", 216, 10, 2 * 216 * 1.5],
};

const TEE_SPACING = 520;
/** Each shift's zones branch from one tee. */
const TEES = [1, 2, 3, 4, 5, 6, 7].map((shift) => ({
  shift,
  level: toCentimetres(3 + 0.7 * shift + (shift % 3) / 2),
  x: TEE_SPACING * shift,
}));

/** East, north and climb are from the tee. */
const ZONES = TEES.flatMap((tee) => {
  const { shift } = tee;
  const zone = (name: string, kind: typeof K_LINE, [east, north, climb, slope]: number[]) =>
    ({ ...kind, name, tee, east, north, slope, level: toCentimetres(tee.level + climb) }) as const;
  return [
    zone(`K${2 * shift - 1}`, K_LINE, [-90, 150 + 20 * shift, 1.2, -0.004]),
    zone(`K${2 * shift}`, K_LINE, [-90, 15 * shift - 330, -0.8, (shift - 5) / 1000]),
    zone(`D${shift}`, DRIP, [170, 110, 0.5, -0.006]),
  ];
});

const pipes: Cells = [
  ["Pipe ID", "From", "To", "Length (m)", "Pipe", "Minor K", "Type", "Fixed loss (m)"],
  ["Pump", "Pond", "Shed", null, null, null, "Pump", null],
  ["Filter", "Shed", "T0", null, null, null, "Filter", 4],
  ...TEES.map(({ shift }) => {
    const ends = [`T${shift - 1}`, `T${shift}`];
    return [`M${shift}`, ...ends, TEE_SPACING, pvc(315), 1, null, null];
  }),
  ...ZONES.map(({ name, tee, east, north, branch }) => {
    const length = Math.round(Math.hypot(east, north));
    return [`To ${name}`, `T${tee.shift}`, name, length, pvc(branch), 2, null, null];
  }),
];

const NO_ZONE = [null, null, null, null];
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
  ["Pond", 2, 2, ...NO_ZONE, -300, 0],
  ["Shed", 3, "-", ...NO_ZONE, -150, 0],
  ["T0", 3, "-", ...NO_ZONE, 0, 0],
  ...TEES.map(({ shift, level, x }) => [`T${shift}`, level, "-", ...NO_ZONE, x, 0]),
  ...ZONES.map(({ name, level, tee, east, north }) => {
    return [name, level, "-", name, tee.shift, 2, "auto", tee.x + east, north];
  }),
];

const zones: Cells = [
  [
    ...["Zone", "Section", "Length (m)", "Pipe", "Elevation (m)"],
    ...["Lateral", "Opposite length (m)", "Minimum pressure (m)", "Area (m²)"],
  ],
  ...ZONES.flatMap(({ name, submain, rest, ...ground }) => sectionsOf(name, submain, ground, rest)),
];

const laterals: Cells = [
  [
    ...["Name", "Diameter (mm)", "Length (m)", "Spacing (m)", "Emitter flow (L/h)"],
    ...["Rated pressure (m)", "Compensates from (m)", "Max pressure (m)", "Barb K"],
  ],
  ["Pod line", 38, 120, 15, 600, 25, null, 40, 0.2],
  ["Dripline", 20.4, 216, 0.3, 1, null, 10, 35, 0.1],
];

export const LARGE_SCHEME: SchemeExample = {
  name: "Large scheme",
  tables: { pipes, nodes, zones, laterals },
  values: { maxVelocity: { text: "1.5", unit: "m/s" }, waterNeed: { text: "5", unit: "mm/day" } },
};
