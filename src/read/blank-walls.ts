// A Material, Roughness or C is often typed once, for all the rows under it.

import { percent } from "../cells/words.js";
import { DEFAULT_ROUGHNESS, type Bore } from "../engine/model/pipe.js";
import { colebrook } from "../hydraulics/colebrook.js";
import { conduitLoss } from "../hydraulics/conduit.js";
import type { Row } from "../tables/rows/row.js";

const KEYS = ["material", "roughness", "hazenC"];

/** Of a pipe's loss. */
const MATTERS = 0.05;

interface FlowingPipe {
  row: Row<string>;
  pipe: Bore & { length: number; fixedFriction?: number };
  flow: number;
  viscosity: number;
}

/** Doubts each blank that took the default, where the wall above it would lose something else. */
export function doubtBlankWalls(pipes: readonly FlowingPipe[]): void {
  let above: { key: string; row: Row<string>; pipe: Bore } | undefined;
  for (const { row, pipe, flow, viscosity } of pipes) {
    const key = KEYS.find((each) => row.has(each));
    if (key) above = { key, row, pipe };
    if (key || above?.row.layout !== row.layout || row.hasDash(above.key)) continue;
    const { diameter, length, roughness, hazenC, product, fixedFriction } = pipe;
    const isDefault = roughness === DEFAULT_ROUGHNESS && !hazenC && !product && !fixedFriction;
    if (!isDefault || flow === 0) continue;
    const lossWith = (wall: Bore): number =>
      conduitLoss(
        flow,
        { diameter, length, roughness: wall.roughness, hazenC: wall.hazenC },
        viscosity,
        colebrook,
      );
    if (Math.abs(lossWith(above.pipe) / lossWith(pipe) - 1) > MATTERS)
      row.doubt(
        above.key,
        `this is blank, so the pipe was taken as smooth plastic. With the one above, its loss would differ by over ${percent(MATTERS)}. Fill it in, or type "-" for smooth plastic.`,
      );
  }
}
