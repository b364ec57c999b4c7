import type { LateralKind } from "../../engine/model/lateral.js";
import { USUAL_EXPONENT, type Outlet } from "../../engine/model/outlet.js";
import { UNITS } from "../../units/units.js";
import { readPressure, readPressureRange } from "../pressure.js";
import type { LateralRow } from "./lateral-columns.js";

/** A data sheet gives a compensating emitter an exponent of 0, or near it. */
const COMPENSATING_EXPONENT = 0.1;

/** The most that a dripper gives, in m³/s, and is rated at, in metres. */
const DRIPPER = { flow: 25 * UNITS.lh.scale, pressure: 15.5 };

/** Of two limits, either of which may be missing. */
const stricter = (pick: typeof Math.max, a?: number, b?: number): number | undefined =>
  a === undefined || b === undefined ? (a ?? b) : pick(a, b);

/** @param least the start of its Pressure range, if it has one */
function readLaw(row: LateralRow, density: number, least?: number): Outlet {
  const ratedFlow = row.requiredNumber("emitterFlow");
  const ratedPressure = readPressure(row, "ratedPressure", density);
  const stated = readPressure(row, "compensatesFrom", density);
  const from = ratedPressure === undefined ? stricter(Math.max, stated, least) : stated;
  if (from !== undefined && stated === undefined)
    row.note(
      "An emitter with a Pressure range and no Rated pressure is taken to compensate over that range.",
    );
  const exponent = row.number("exponent");
  if (from !== undefined) {
    const key = ratedPressure === undefined ? "exponent" : "ratedPressure";
    if (ratedPressure !== undefined || (exponent ?? 0) > COMPENSATING_EXPONENT)
      row.fail(
        key,
        stated === undefined
          ? "this is for a plain emitter, which needs a Rated pressure too. Give one."
          : "this is for a plain emitter, and Compensates from is not. Clear one of them.",
      );
    return { ratedFlow, ratedPressure: from, exponent: 0.5, compensates: true };
  }
  if (ratedPressure === undefined)
    return row.fail(
      (["ratedPressure", "compensatesFrom"] as const).find((key) => row.column(key)) ??
        "pressureRange",
      "the cell is blank. Give a Rated pressure, or else the pressure that it Compensates from.",
    );
  const isGuessed = row.column("ratedPressure")?.choice?.guess === "sure";
  if (isGuessed && ratedFlow < DRIPPER.flow && ratedPressure > DRIPPER.pressure)
    row.doubt(
      "ratedPressure",
      `this was read as the pressure at which an emitter gives its flow, but is high for a dripper. If it is, ${row.orReadAs("ratedPressure", "Rated pressure")}; if it is the most that the tube bears, give the Rated pressure too.`,
    );
  if (row.mayBeBlank("exponent"))
    row.doubt(
      "exponent",
      'this 0 was taken to mean that the flow does not change with pressure, but desktop Excel may pass a blank cell as 0. Type 0.5, or give "Compensates from" in place of the Rated pressure.',
    );
  return { ratedFlow, ratedPressure, exponent: exponent ?? USUAL_EXPONENT, compensates: false };
}

/** A kind's emitter, and the pressures that it is held to. Of a range and a limit, the stricter holds. */
export function readEmitter(
  row: LateralRow,
  density: number,
): Pick<LateralKind, "emitter" | "minPressure" | "maxPressure"> {
  const [least, most] = readPressureRange(row, "pressureRange", density);
  const emitter = readLaw(row, density, least);
  const stated = readPressure(row, "minPressure", density);
  return {
    emitter,
    minPressure: emitter.compensates ? stated : stricter(Math.max, stated, least),
    maxPressure: stricter(Math.min, readPressure(row, "maxPressure", density), most),
  };
}
