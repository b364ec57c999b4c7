import { ifItLoses, type Equipment } from "../../engine/model/equipment.js";
import type {
  ControlValve,
  Device,
  Joint,
  PassiveDevice,
  Pump,
} from "../../engine/model/network.js";
import { constantPowerLaw, fixedLiftLaw } from "../../hydraulics/pump.js";
import {
  byItself,
  doubtMissingLength,
  equipmentIn,
  hasFigure,
  passOverPipe,
  readEquipment,
} from "../equipment-columns.js";
import { hasWall } from "../outside-columns.js";
import { readPressure } from "../pressure.js";
import { hasBore, readDiameter, type PipeFinder } from "../read-bore.js";
import { readEfficiency } from "./efficiency.js";
import type { LinkRow } from "./link-columns.js";
import { linkName } from "./link-ends.js";
import { isTypedAsDevice } from "./link-kind.js";
import type { Curves } from "./read-curves.js";
import { isShut } from "./read-pipes.js";

function doubtLength(row: LinkRow): void {
  if (hasFigure(row, "length"))
    row.doubt(
      "length",
      "a pump or a control valve has no length, so this lost nothing. Give the pipe a row of its own.",
    );
}

/** For the bill: "Filter F1", or "Main filter". */
function labelOf(row: LinkRow): string {
  const id = linkName(row);
  return isTypedAsDevice(row) && !equipmentIn(id) ? `${row.requiredText("type")} ${id}` : id;
}

/** A link's Fixed loss, Kv and curve of loss. Undefined if it gives none. */
export function readLinkEquipment(
  row: LinkRow,
  curves: Curves,
  density: number,
): Equipment | undefined {
  const label = labelOf(row);
  const equipment = readEquipment(row, density, label);
  if (!row.has("curve") || !isTypedAsDevice(row)) return equipment;
  const { curve, fixedLoss } = curves.ofLoss(row);
  const { names = [], resistance = 0 } = equipment ?? {};
  return {
    names: [...new Set([label, ...names])],
    fixedLoss: fixedLoss + (equipment?.fixedLoss ?? 0),
    resistance,
    curve,
  };
}

export function readPump(row: LinkRow, joint: Joint, curves: Curves, density: number): Pump {
  if (row.has("curve") && hasFigure(row, "power"))
    row.fail("type", `pump "${joint.id}" has a Curve and a Power. Give it just one of them.`);
  if (ifItLoses(readEquipment(row, density, joint.id)))
    row.fail(
      "type",
      `pump "${joint.id}" has a Fixed loss or a Kv. Give that a row of its own, after the pump.`,
    );
  doubtLength(row);
  passOverPipe(row);
  const own = row.has("efficiency") ? readEfficiency(row) : undefined;
  const efficiencies = own ? [{ flow: 0, efficiency: own }] : [];
  const pump = { kind: "pump", ...joint, isClosed: isShut(row) } as const;
  if (row.has("curve")) {
    const curve = curves.ofPump(row);
    return { ...pump, ...curve, efficiencies: own ? efficiencies : curve.efficiencies };
  }
  if (!hasFigure(row, "power")) return { ...pump, law: fixedLiftLaw(0), efficiencies };
  row.note(
    "A pump's Power is taken as what reaches the water: the motor's, times the pump's efficiency.",
  );
  if (own)
    row.doubt(
      "efficiency",
      "the Power was taken as what reaches the water, and not reduced by this. If it is the motor's, multiply the two. Then clear the Efficiency.",
    );
  const power = row.requiredNumber("power");
  return { ...pump, power, law: constantPowerLaw(power, density), efficiencies };
}

/** Its bore need be known only for a Minor K. */
function readDevice(row: LinkRow, joint: Joint, findPipe: PipeFinder): Device {
  const minorK = row.number("minorK") ?? 0;
  const isGiven = row.peekNumber("diameter") > 0;
  if (minorK > 0 && !isGiven && !row.has("pipe") && !hasWall(row))
    row.fail("minorK", "a Minor K needs a Diameter. Give the valve's, or give its Kv instead.");
  const isNeeded = minorK > 0 && !isGiven;
  const diameter = isNeeded
    ? readDiameter(row, row.has("pipe") ? findPipe(row, !hasWall(row)) : undefined)
    : undefined;
  return {
    ...joint,
    isClosed: isShut(row),
    minorK,
    diameter: isGiven ? row.number("diameter") : diameter,
  };
}

const SETTING_HELP = {
  PRV: "a Setting. Give the pressure that it holds at To",
  PSV: "a Setting. Give the pressure that it holds at From",
  PBV: "a Setting of 0 or more. Give the pressure that it takes away",
  FCV: "a Flow limit. Give the most that may pass it, in a column of that name",
};

export function readValve(
  row: LinkRow,
  joint: Joint,
  type: ControlValve["type"],
  { density, findPipe }: { density: number; findPipe: PipeFinder },
): ControlValve {
  const limit = type === "FCV" && row.has("flowLimit") ? row.number("flowLimit") : undefined;
  const setting = type === "FCV" ? limit : readPressure(row, "setting", density);
  if (setting === undefined || (type === "PBV" && setting < 0))
    return row.fail("type", `valve "${joint.id}" needs ${SETTING_HELP[type]}.`);
  const device = readDevice(row, joint, findPipe);
  doubtLength(row);
  // A plain PRV is in no bill, and its row's Rating is not its own, as in 1.1.0.
  if (type === "PRV" && !joint.equipment) passOverPipe(row);
  else device.equipment = byItself(row, joint.equipment, labelOf(row));
  return { kind: "valve", type, ...device, setting };
}

export function readPassiveDevice(
  row: LinkRow,
  joint: Joint,
  type: PassiveDevice["type"],
  findPipe: PipeFinder,
): PassiveDevice {
  const device = readDevice(row, joint, findPipe);
  if (type === "equipment") doubtMissingLength(row, hasBore(row));
  if (!joint.equipment && !row.has("minorK") && !device.isClosed)
    row.doubt(
      "type",
      `this ${type} was taken to lose nothing. Give its Fixed loss, which may be "0 m", its Kv or its Curve.`,
    );
  return {
    kind: "equipment",
    type,
    ...device,
    equipment: byItself(row, joint.equipment, labelOf(row)),
  };
}
