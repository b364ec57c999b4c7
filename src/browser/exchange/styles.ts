import {
  BorderStyleTypes,
  ColorKit,
  HorizontalAlign,
  isDefaultFormat,
  VerticalAlign,
  WrapStrategy,
  type IColorStyle,
  type IStyleData,
  type Nullable,
} from "@univerjs/presets";
import { SIDES, type Book, type Style } from "../../files/book/book.js";
import { hexOf } from "../../files/book/read/styles.js";

/** Univer carries a field that it does not know from cell to cell. */
type GridStyle = IStyleData & { origin?: number };

const EDGES = { left: "l", right: "r", top: "t", bottom: "b" } as const;
const HORIZONTALS = {
  left: HorizontalAlign.LEFT,
  center: HorizontalAlign.CENTER,
  right: HorizontalAlign.RIGHT,
  justify: HorizontalAlign.JUSTIFIED,
  distributed: HorizontalAlign.DISTRIBUTED,
};
const VERTICALS = { top: VerticalAlign.TOP, center: VerticalAlign.MIDDLE };
const LINES = {
  thin: BorderStyleTypes.THIN,
  hair: BorderStyleTypes.HAIR,
  dotted: BorderStyleTypes.DOTTED,
  dashed: BorderStyleTypes.DASHED,
  dashDot: BorderStyleTypes.DASH_DOT,
  dashDotDot: BorderStyleTypes.DASH_DOT_DOT,
  double: BorderStyleTypes.DOUBLE,
  medium: BorderStyleTypes.MEDIUM,
  mediumDashed: BorderStyleTypes.MEDIUM_DASHED,
  mediumDashDot: BorderStyleTypes.MEDIUM_DASH_DOT,
  mediumDashDotDot: BorderStyleTypes.MEDIUM_DASH_DOT_DOT,
  slantDashDot: BorderStyleTypes.SLANT_DASH_DOT,
  thick: BorderStyleTypes.THICK,
};
const STACKED = 255;

const codeIn = <Code>(codes: Record<string, Code>, name = ""): Code | undefined => codes[name];
const nameIn = (codes: Record<string, number>, code: unknown): string | undefined =>
  Object.keys(codes).find((name) => codes[name] === code);

export function colourOf(colour: Nullable<IColorStyle>): string | undefined {
  if (!colour?.rgb) return undefined;
  const { r, g, b, a } = new ColorKit(colour.rgb).toRgb();
  return a === 0 ? undefined : hexOf([r, g, b]);
}

/** Univer's angles fall where a file's rise. */
function gridRotation(rotation: number): IStyleData["tr"] {
  if (rotation === STACKED) return { a: 0, v: 1 };
  return { a: rotation > 90 ? rotation - 90 : -rotation };
}

function fileRotation(rotation: IStyleData["tr"]): number | undefined {
  if (rotation?.v) return STACKED;
  const angle = rotation?.a ?? 0;
  return (angle > 0 ? 90 + angle : -angle) || undefined;
}

export function toGridStyle(style: Style): GridStyle {
  const borders = SIDES.flatMap((side) => {
    const { line, colour } = style[side] ?? {};
    return line ? [[EDGES[side], { s: codeIn(LINES, line), cl: { rgb: colour } }]] : [];
  });
  const fields = {
    origin: style.origin,
    n: style.numberFormat && { pattern: style.numberFormat },
    ff: style.font,
    fs: style.size,
    bl: style.isBold && 1,
    it: style.isItalic && 1,
    ul: style.isUnderlined && { s: 1 },
    st: style.isStruck && { s: 1 },
    cl: style.colour && { rgb: style.colour },
    bg: style.fill && { rgb: style.fill },
    bd: borders.length > 0 && Object.fromEntries(borders),
    ht: codeIn(HORIZONTALS, style.horizontal),
    vt: codeIn(VERTICALS, style.vertical),
    tb: style.wraps && WrapStrategy.WRAP,
    stf: style.shrinks && 1,
    tr: style.rotation && gridRotation(style.rotation),
  };
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value));
}

/** In a file, a cell takes nothing from its row or its column. In Univer it must say so. */
export function toWholeGridStyle(style: Style, { size }: Book["font"]): GridStyle {
  const unset = { ff: null, cl: null, bg: null, bd: null, ht: null, vt: null, tb: null, tr: null };
  const off = { bl: 0, it: 0, stf: 0, ul: { s: 0 }, st: { s: 0 }, n: { pattern: "General" } };
  return { ...unset, ...off, fs: size, ...toGridStyle(style) };
}

export function fromGridStyle(given: GridStyle, usual: Book["font"]): Style {
  const style: Style = {
    origin: given.origin,
    numberFormat: isDefaultFormat(given.n?.pattern) ? undefined : given.n?.pattern,
    font: given.ff && given.ff !== usual.name ? given.ff : undefined,
    size: given.fs && given.fs !== usual.size ? given.fs : undefined,
    isBold: Boolean(given.bl),
    isItalic: Boolean(given.it),
    isUnderlined: Boolean(given.ul?.s),
    isStruck: Boolean(given.st?.s),
    colour: colourOf(given.cl),
    fill: colourOf(given.bg),
    horizontal: nameIn(HORIZONTALS, given.ht),
    vertical: nameIn(VERTICALS, given.vt),
    wraps: given.tb === WrapStrategy.WRAP,
    shrinks: Boolean(given.stf),
    rotation: fileRotation(given.tr),
  };
  for (const side of SIDES) {
    const border = given.bd?.[EDGES[side]];
    const line = nameIn(LINES, border?.s);
    if (line) style[side] = { line, colour: colourOf(border?.cl) ?? "#000000" };
  }
  return style;
}
