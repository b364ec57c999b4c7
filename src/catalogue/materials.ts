import { quote } from "../cells/cell.js";
import { InputError } from "../cells/input-error.js";
import { didYouMean, nameKey, plainWords } from "../cells/words.js";
import type { PipeMaterial } from "../engine/model/pipe.js";

/** A figure and the names that it goes by. docs/catalogue.md gives each one's source. */
type Entry = readonly [value: number, ...names: string[]];

/** Roughness in millimetres. */
const MATERIALS: readonly Entry[] = [
  [0.007, "PVC", "PE", "PVC-U", "uPVC", "PE100", "HDPE", "Polyethylene"],
  [0.007, "PE80", "MDPE", "LDPE", "Poly", "PEHD", "PEAD", "PEBD", "PVC-O", "PVC-M"],
  [0.007, "Polietileno", "Polyethylen", "Polietilene"],
  [0.6, "PVC with slime", "Concrete sewer", "Slimed PVC"],
  [0.0015, "Plastic, new"],
  [0, "Glass"],
  [0.0015, "Copper", "Brass", "Aluminium tube", "Aluminium", "Aluminum"],
  [0.046, "Commercial steel", "Wrought iron", "Steel", "Acero", "Aço", "Acier", "Stahl", "Acciaio"],
  [0.15, "Galvanised iron", "Galvanized iron"],
  [0.12, "Ductile iron, coated"],
  [0.24, "Ductile iron, uncoated"],
  [0.26, "Cast iron"],
  [0.12, "Concrete, new"],
  [1.8, "Riveted steel"],
];

/** Minor loss coefficients. */
const FITTINGS: readonly Entry[] = [
  [10, "Globe valve"],
  [5, "Angle valve"],
  [2.5, "Swing check valve"],
  [0.2, "Gate valve"],
  [0.9, "Short-radius elbow"],
  [0.8, "Medium-radius elbow"],
  [0.6, "Long-radius elbow"],
  [0.4, "45° elbow", "45 degree elbow"],
  [2.2, "Return bend"],
  [0.6, "Tee run"],
  [1.8, "Tee branch"],
  [0.5, "Square entrance"],
  [1, "Exit"],
];

const sortedWords = (name: string): string => plainWords(name).split(" ").sort().join(" ");

interface LookUp {
  /** It forgives case, spacing and the order of words. */
  find: (name: string) => number | undefined;
  /** The same, but a name that is not listed is an error. */
  read: (name: string) => number;
}

/** @param otherwise the remedy, where no name is like the one that was typed */
function lookUpIn(entries: readonly Entry[], noun: string, otherwise: string): LookUp {
  const named = entries.flatMap(([value, ...names]) => names.map((name) => ({ name, value })));
  const index = new Map(
    named.flatMap(({ name, value }) => [
      [nameKey(name), value],
      [sortedWords(name), value],
    ]),
  );
  const find: LookUp["find"] = (typed) =>
    index.get(nameKey(typed)) ?? index.get(sortedWords(typed));

  function refuse(typed: string): never {
    const names = named.map(({ name }) => name);
    const remedy = didYouMean(typed, names) ?? otherwise;
    throw new InputError(`${noun} ${quote(typed)} is not in the catalogue. ${remedy}`, "#N/A");
  }
  return { find, read: (typed) => find(typed) ?? refuse(typed) };
}

/** In metres. */
export const { find: findRoughness, read: materialRoughness } = lookUpIn(
  MATERIALS.map(([millimetres, ...names]) => [millimetres / 1000, ...names]),
  "material",
  "Give its Roughness instead.",
);

export const fittingK = lookUpIn(FITTINGS, "fitting", "Give its K as a number.").read;

const KINDS: readonly (readonly [PipeMaterial, RegExp])[] = [
  ["PVC", /pvc|\bpip\b/i],
  ["PE", /\b([hml]d)?pe(ad|hd|bd)?(\b|\d)|\bpoly(\b|eth)/i],
  ["steel", /\b(steel|acero|aço|acier|stahl|acciaio)\b/i],
  ["other", /\b(copper|brass|alumini?um|glass|grp)\b/i],
];

/** What a material's name, or a pipe's, says that it is made of. The rough ones are not all here. */
export const materialIn = (name: string): PipeMaterial | undefined =>
  KINDS.find(([, pattern]) => pattern.test(name))?.[0];
