/** Text, a quoted sheet's name, or a table's column, none of which is to be changed. */
const QUOTED = /("[^"]*"|'[^']*'|\[[^[\]]*\])/;

const withEnglishMarks = (part: string, isArray: boolean): string =>
  isArray
    ? part.replace(/[,.\\]/g, (mark) => (mark === "," ? "." : ","))
    : part.replace(/[,;]/g, (mark) => (mark === "," ? "." : ","));

/**
 * Desktop Excel gives a name's formula with the user's own separators, as in =0,5*MAX(A1;B1). The
 * names of functions stay as they are, so one in another language is reported as unknown.
 */
export function inEnglish(formula: string, decimalMark: string): string {
  const parts = formula.split(QUOTED);
  const isCode = (index: number): boolean => index % 2 === 0;
  const code = parts.filter((_, index) => isCode(index)).join(" ");
  const hasPoint = /(^|[^\w.])\d+\.\d/.test(code.replace(/\{.*?\}/g, ""));
  const hasCommas = decimalMark === "," && !hasPoint;

  let isArray = false;
  const translate = (part: string): string => {
    if (part === "{" || part === "}") isArray = part === "{";
    if (hasCommas) return withEnglishMarks(part, isArray);
    return isArray ? part : part.replaceAll(";", ",");
  };
  return parts
    .map((part, index) =>
      isCode(index)
        ? part
            .split(/([{}])/)
            .map(translate)
            .join("")
        : part,
    )
    .join("");
}
