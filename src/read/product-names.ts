import { findRoughness } from "../catalogue/materials.js";
import { DEFAULT_ROUGHNESS } from "../engine/model/pipe.js";
import { hasWord, wordsOf } from "../tables/languages/vocabulary.js";
import { findUnit } from "../units/unit-names.js";

const PN = /\bpn(?:\W*bar)?\W*(\d+(?:[.,]\d)?)(?!\d)/i;
const WITH_UNIT = /(\d+(?:[.,]\d+)?)\s*(bar|psi|kpa|mpa|atm)\b/i;
const SIZE = /\d\s*(mm|in\b|inch|["”])|(ø|\bdn)\s*\d|\d\d\s*[x×/]\s*\d/i;

/** The rating that a name such as "HDPE PN6 DN110" or "Poly 90, 8 bar" states, in Pa. */
export function ratingInName(name: string): number | undefined {
  const [, figure, unitText = "bar"] =
    PN.exec(name.replace(/(\d)(pn)/i, "$1 $2").replaceAll("_", " ")) ?? WITH_UNIT.exec(name) ?? [];
  const unit = findUnit(unitText, "pressure");
  return figure && unit ? Number(figure.replace(",", ".")) * unit.scale : undefined;
}

/**
 * Whether text names a kind of pipe that can be bought, and not just one pipe of the scheme, as
 * "P1" does.
 */
export function namesProduct(text: string): boolean {
  const hasMaterial = hasWord(text.replace(/\d+/g, " "), "product");
  return (
    SIZE.test(text) ||
    ratingInName(text) !== undefined ||
    (hasMaterial && (/\d/.test(text) || wordsOf(text).length > 1))
  );
}

/** Whether text names a material that is rougher than plastic. */
export function namesRoughMaterial(text: string): boolean {
  const roughness = findRoughness(text);
  return roughness !== undefined
    ? roughness > DEFAULT_ROUGHNESS
    : hasWord(text.replace(/\d+/g, " "), "rough");
}
