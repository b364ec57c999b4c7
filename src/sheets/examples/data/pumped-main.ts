import type { Cells } from "../../../cells/cell.js";

// An invented main: a pump at a dam, and five demands in three shifts. One lies low, behind a PRV.

export const MAIN_PIPES: Cells = [
  [
    "Pipe ID",
    "From",
    "To",
    "Length (m)",
    "Pipe",
    "Minor K",
    "Status",
    "Type",
    "Curve",
    "Setting (m)",
  ],
  ["Pump", "Dam", "Shed", null, null, null, null, "Pump", "Main pump", null],
  ["M1", "Shed", "Tee 1", 320, "PVC-U PN10 DN200", 4, "CV", null, null, null],
  ["M2", "Tee 1", "Home", 140, "PVC-U PN10 DN140", 1, null, null, null, null],
  ["M3", "Tee 1", "Tee 2", 410, "PVC-U PN10 DN200", 1, null, null, null, null],
  ["M4", "Tee 2", "Hill", 260, "PVC-U PN10 DN140", 1, null, null, null, null],
  ["M5", "Tee 2", "East", 330, "PVC-U PN10 DN140", 1, null, null, null, null],
  ["M6", "Tee 1", "Valve in", 180, "PVC-U PN10 DN160", 1, null, null, null, null],
  ["V1", "Valve in", "Valve out", null, null, null, null, "PRV", null, 28],
  ["M7", "Valve out", "Flat", 150, "PVC-U PN10 DN160", 1, null, null, null, null],
  ["M8", "Flat", "Creek", 240, "PVC-U PN10 DN110", 1, null, null, null, null],
];

export const MAIN_NODES: Cells = [
  ["Node", "Elevation (m)", "Demand (L/s)", "Minimum pressure (m)", "Shift", "Head (m)", "X", "Y"],
  ["Dam", 20, null, null, null, 20, -60, 0],
  ["Shed", 22, null, null, null, "-", 120, 0],
  ["Tee 1", 26, null, null, null, "-", 380, 0],
  ["Home", 28, 12, 30, 1, "-", 380, 140],
  ["Tee 2", 33, null, null, null, "-", 790, 0],
  ["Hill", 44, 16, null, 2, "-", 790, 260],
  ["East", 35, 17, null, 3, "-", 1090, -130],
  ["Valve in", 14, null, null, null, "-", 380, -180],
  ["Valve out", 14, null, null, null, "-", 380, -340],
  ["Flat", 11, 12, null, 1, "-", 540, -380],
  ["Creek", 8, 8, null, "2; 3", "-", 780, -380],
];

export const MAIN_CURVES: Cells = [
  ["Curve", "Flow (L/s)", "Head (m)", "Efficiency (%)"],
  ["Main pump", 0, 68, null],
  ["Main pump", 10, 66, 55],
  ["Main pump", 20, 61, 73],
  ["Main pump", 30, 52, 76],
  ["Main pump", 40, 38, 66],
];
