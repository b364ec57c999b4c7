import type { Cells } from "../../../cells/cell.js";
import type { SettingsForm } from "../../design/setting-text.js";

/** An invented scheme. No figure is a maker's. */
export interface SchemeExample {
  name: string;
  tables: Record<"pipes" | "nodes" | "zones" | "laterals", Cells>;
  values: SettingsForm;
}

/** A row for each section, from runs of a nominal size and its count of sections. */
function block(
  zone: string,
  runs: [size: number, sections: number][],
  [length, level, rise]: number[],
  rest: Cells[number],
): Cells {
  const sizes = runs.flatMap(([size, sections]) => Array<number>(sections).fill(size));
  return sizes.map((size, at) => {
    const elevation = Number((level + rise * (at + 1)).toFixed(2));
    return [zone, `R${at + 1}`, length, `PVC-U PN10 DN${size}`, elevation, ...rest];
  });
}

/** Two blocks in two shifts, from a dam whose pump is still to be chosen. The manual works through it. */
export const TWO_BLOCKS: SchemeExample = {
  name: "Scheme",
  tables: {
    pipes: [
      ["Pipe ID", "From", "To", "Length (m)", "Pipe", "Minor K", "Type", "Curve", "Fixed loss (m)"],
      ["Pump", "Dam", "Shed", null, null, null, "Pump", null, null],
      ["Filter", "Shed", "Start", null, null, null, "Filter", null, 5],
      ["M1", "Start", "Tee", 240, "PVC-U PN10 DN90", 2, null, null, null],
      ["M2", "Tee", "V1", 60, "PVC-U PN10 DN75", 1, null, null, null],
      ["M3", "Tee", "V2", 180, "PVC-U PN10 DN90", 1, null, null, null],
    ],
    nodes: [
      ["Node", "Elevation (m)", "Head (m)", "Zone", "Shift", "Valve loss (m)", "Regulator (m)"],
      ["Dam", 10, 10, null, null, null, null],
      ["Shed", 11, "-", null, null, null, null],
      ["Start", 11, "-", null, null, null, null],
      ["Tee", 15, "-", null, null, null, null],
      ["V1", 14, "-", "Apples", 1, 2, "auto"],
      ["V2", 22, "-", "Pears", 2, 2, "auto"],
    ],
    zones: [
      [
        "Zone",
        "Section",
        "Length (m)",
        "Pipe",
        "Elevation (m)",
        "Lateral length (m)",
        "Opposite length (m)",
      ],
      ...block(
        "Apples",
        [
          [75, 5],
          [63, 4],
          [50, 3],
        ],
        [4, 14, -0.04],
        [100, 100],
      ),
      ...block(
        "Pears",
        [
          [90, 4],
          [75, 5],
          [63, 3],
          [50, 4],
        ],
        [4, 22, -0.02],
        [110, 90],
      ),
    ],
    laterals: [
      [
        "Name",
        "Diameter (mm)",
        "Spacing (m)",
        "Emitter flow (L/h)",
        "Rated pressure (m)",
        "Max pressure (m)",
        "Barb K",
      ],
      ["Dripline", 17.5, 0.5, 3, 10, 25, 0.2],
    ],
  },
  values: { minimumPressure: { text: "10", unit: "m" }, maxVelocity: { text: "1.5", unit: "m/s" } },
};
