import type { Cells } from "../../../cells/cell.js";
import type { SettingsForm } from "../../design/setting-text.js";

/** An invented scheme. No figure is a maker's. */
export interface SchemeExample {
  name: string;
  tables: Record<"pipes" | "nodes" | "zones" | "laterals", Cells>;
  values: SettingsForm;
}

export const pvc = (size: number | string): string => `PVC-U PN10 DN${size}`;
export const toCentimetres = (level: number): number => Number(level.toFixed(2));

/**
 * A row for each section of a zone.
 * @param runs nominal sizes, each with its count of sections: "75×5 63×4"
 */
export function sectionsOf(
  zone: string,
  runs: string,
  { level, spacing, slope }: Record<"level" | "spacing" | "slope", number>,
  rest: Cells[number],
): Cells {
  const sizes = runs.split(" ").flatMap((run) => {
    const [size, count] = run.split("×");
    return Array<string>(Number(count)).fill(size);
  });
  return sizes.map((size, at) => {
    const elevation = toCentimetres(level + slope * spacing * (at + 1));
    return [zone, `R${at + 1}`, spacing, pvc(size), elevation, ...rest];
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
      ["M1", "Start", "Tee", 240, pvc(90), 2, null, null, null],
      ["M2", "Tee", "V1", 60, pvc(75), 1, null, null, null],
      ["M3", "Tee", "V2", 180, pvc(90), 1, null, null, null],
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
        ...["Zone", "Section", "Length (m)", "Pipe", "Elevation (m)"],
        ...["Lateral length (m)", "Opposite length (m)"],
      ],
      ...sectionsOf(
        "Apples",
        "75×5 63×4 50×3",
        { level: 14, spacing: 4, slope: -0.01 },
        [100, 100],
      ),
      ...sectionsOf(
        "Pears",
        "90×4 75×5 63×3 50×4",
        { level: 22, spacing: 4, slope: -0.005 },
        [100, 80],
      ),
    ],
    laterals: [
      [
        ...["Name", "Diameter (mm)", "Spacing (m)", "Emitter flow (L/h)"],
        ...["Rated pressure (m)", "Max pressure (m)", "Barb K"],
      ],
      ["Dripline", 17.5, 0.5, 3, 10, 25, 0.2],
    ],
  },
  values: { minimumPressure: { text: "10", unit: "m" }, maxVelocity: { text: "1.5", unit: "m/s" } },
};
