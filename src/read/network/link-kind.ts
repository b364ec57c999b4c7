import { quote } from "../../cells/cell.js";
import { nameKey } from "../../cells/words.js";
import type { ControlValve, PassiveDevice } from "../../engine/model/network.js";
import type { WordKind } from "../../tables/languages/language.js";
import { hasWord, isWord } from "../../tables/languages/vocabulary.js";
import { equipmentIn, hasEquipment, hasFigure } from "../equipment-columns.js";
import { namesRoughMaterial } from "../product-names.js";
import type { LinkRow } from "./link-columns.js";
import { DEVICE_WORDS, isEquipment } from "./pitfalls.js";

type LinkKind = "pipe" | "pump" | ControlValve["type"] | PassiveDevice["type"];

/** Each valve that sets its own loss, with its kind of word and the column of its setting. */
const CONTROLS = [
  ["PRV", "reducing", "setting"],
  ["PSV", "sustaining", "setting"],
  ["FCV", "limiting", "flowLimit"],
  ["PBV", "breaker", "setting"],
] as const;

const typeOf = (row: LinkRow): string => (row.has("type") ? row.requiredText("type") : "");

function doubtTypeOfPipe(row: LinkRow, type: string): void {
  const hasLoss = row.peekNumber("minorK") > 0 || hasEquipment(row) || row.has("curve");
  if (isEquipment(type) && !(hasLoss && !hasWord(type, "pump", "reducing")))
    row.doubt(
      "type",
      `${quote(type)} was read as a plain pipe. Use "Pump", "PRV" or "CV", or give its Fixed loss, Kv or Minor K, or use "Pipe".`,
    );
  if (
    namesRoughMaterial(type) &&
    !(["roughness", "hazenC", "material", "friction"] as const).some((key) => row.has(key))
  )
    row.doubt(
      "type",
      `this was read as a label, and gave no roughness. If it is the material, ${row.orReadAs("type", "Material")}.`,
    );
}

/**
 * What a row's Type makes it. "Pump main" is a pipe, unless it has a Curve or a Power; and a filter
 * with a Length is a pipe that has a filter in it.
 */
export function kindOfLink(row: LinkRow): LinkKind {
  const type = typeOf(row);
  const hasLength = hasFigure(row, "length");
  const isDeclared = (kind: WordKind, isEquipped: boolean): boolean =>
    isWord(nameKey(type), kind) || (hasWord(type, kind) && (isEquipped || !hasLength));

  // It lets water out, so as a link it would give plausible wrong numbers.
  if (hasWord(type, "relief"))
    row.fail(
      "type",
      `${quote(type)} cannot be solved. Leave it out, or give it as a PSV that leads to a fixed head.`,
    );
  const isDriven = row.has("curve") || hasFigure(row, "power");
  // With a Kv or a Fixed loss, "Pump filter" is a filter.
  if (isDeclared("pump", isDriven) && (isDriven || !equipmentIn(type))) return "pump";
  const controls = CONTROLS.filter(([, word, key]) => isDeclared(word, hasFigure(row, key)));
  if (controls.length > 1)
    row.fail("type", `${quote(type)} names two valves. Give each a row, with a node between them.`);
  if (controls.length > 0) return controls[0][0];

  const isOneWay = isWord(nameKey(type), "oneWay");
  const named = equipmentIn(type);
  if (!hasLength && named && !isOneWay) return named;
  if (!hasLength && hasEquipment(row) && !hasFigure(row, "minorK"))
    return isOneWay ? "valve" : "equipment";
  if (!isOneWay) doubtTypeOfPipe(row, type);
  return "pipe";
}

export const hasOneWayStatus = (row: LinkRow): boolean =>
  row.has("status") && isWord(nameKey(row.requiredText("status")), "oneWay");

export const hasCheckValve = (row: LinkRow): boolean =>
  isWord(nameKey(typeOf(row)), "oneWay") || hasOneWayStatus(row);

/** Whether its Type names a valve, a filter or a meter. Only then is its Curve one of loss. */
export const isTypedAsDevice = (row: LinkRow): boolean =>
  hasWord(typeOf(row), ...DEVICE_WORDS.filter((kind) => kind !== "pump" && kind !== "machine"));
