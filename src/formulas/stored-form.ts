import * as fx from "@borgar/fx/xlsx";
import { storedFunction } from "./newer-functions.js";

// A file spells a formula differently from the person who types it.

/** A function that is not known keeps its prefix, so that it can be stored again. */
function typedPiece(token: fx.Token): string {
  if (fx.isLiteral(token)) return token.value;
  const bare = token.value.replace(/^(_xlfn\.|_xlws\.)+/i, "");
  if (storedFunction(bare) !== bare) return bare;
  return token.value
    .replace(/^_xlpm\./i, "")
    .replace(/^_xlop\.(.*)/i, "[$1]")
    .replace(/^_xldudf_PIPE_/i, "PIPE.");
}

/** Each token's text, or whatever `respell` gives for it. */
export function respelt(formula: string, respell: (token: fx.Token) => string | undefined): string {
  return fx
    .tokenize(formula, { negativeNumbers: false })
    .map((token) => respell(token) ?? token.value)
    .join("");
}

export const functionsIn = (formula: string): string[] =>
  fx
    .tokenize(formula)
    .filter(fx.isFunction)
    .map(({ value }) => value.toUpperCase());

const depthOf = (piece: string): number =>
  Number(piece === "(" || piece === "{") - Number(piece === ")" || piece === "}");

/** Where the bracket at `open` closes. */
function closeOf(pieces: readonly string[], open: number): number {
  let depth = 0;
  for (let at = open; at < pieces.length; at++) if ((depth += depthOf(pieces[at])) === 0) return at;
  return pieces.length - 1;
}

export function typedForm(stored: string): string {
  if (!/_xl/i.test(stored)) return stored;
  const tokens = fx.tokenize(stored);
  const pieces = tokens.map(typedPiece);
  const typed = [...pieces];
  tokens.forEach((token, at) => {
    if (!fx.isFunction(token) || !/^(SINGLE|ANCHORARRAY)$/i.test(pieces[at])) return;
    const close = closeOf(pieces, at + 1);
    const isSpill = /^A/i.test(pieces[at]);
    typed[at] = isSpill ? "" : "@";
    if (isSpill || (close === at + 3 && fx.isRange(tokens[at + 2])))
      [typed[at + 1], typed[close]] = ["", isSpill ? "#" : ""];
  });
  return typed.join("");
}

/** The names that a LET or a LAMBDA binds, in capitals. */
function boundNames(pieces: readonly string[]): Set<string> {
  const bound = new Set<string>();
  pieces.forEach((piece, at) => {
    if (!/^(LET|LAMBDA)$/i.test(piece) || pieces[at + 1] !== "(") return;
    const args = [""];
    let depth = 0;
    for (const inner of pieces.slice(at + 2, closeOf(pieces, at + 1))) {
      depth += depthOf(inner);
      if (inner === "," && depth === 0) args.push("");
      else args[args.length - 1] += inner.trim();
    }
    const step = piece.toUpperCase() === "LET" ? 2 : 1;
    for (let index = 0; index < args.length - 1; index += step)
      bound.add(args[index].replace(/^\[|\]$/g, "").toUpperCase());
  });
  return bound;
}

export function storedForm(typed: string): string {
  const tokens = fx.tokenize(typed);
  const pieces = tokens.map(({ value }) => value);
  const bound = boundNames(pieces);
  const stored = tokens.map((token) => {
    const [, optional = ""] = /^\[(.+)\]$/.exec(token.value) ?? [];
    if (bound.has(optional.toUpperCase())) return `_xlop.${optional}`;
    if (fx.isFunction(token) && storedFunction(token.value) !== token.value)
      return storedFunction(token.value);
    return bound.has(token.value.toUpperCase()) ? `_xlpm.${token.value}` : token.value;
  });
  pieces.forEach((piece, at) => {
    if (piece === "#" && at > 0)
      [stored[at - 1], stored[at]] = [`_xlfn.ANCHORARRAY(${stored[at - 1]}`, ")"];
    if (piece !== "@" || at + 1 === pieces.length) return;
    const open = fx.isFunction(tokens[at + 1]) ? at + 2 : at + 1;
    const isBracketed = pieces[at + 1] === "(";
    stored[at] = isBracketed ? "_xlfn.SINGLE" : "_xlfn.SINGLE(";
    if (!isBracketed) stored[closeOf(pieces, open)] += ")";
  });
  return stored.join("");
}
