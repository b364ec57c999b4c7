// Just enough XML to edit a part in place. A parser that wrote the part out again would respell all
// of it.

const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

/** The attributes of a tag. A quoted value may hold ">". */
export const ATTRIBUTES = `(?:\\s+[\\w:]+\\s*=\\s*(?:"[^"]*"|'[^']*'))*\\s*`;

export function unescapeXml(text: string): string {
  return text.replace(
    /<!\[CDATA\[(.*?)\]\]>|&#(x?\w+);|&(\w+);/gs,
    (whole, data?: string, code?: string, name: string = "") =>
      code ? String.fromCodePoint(Number(`0${code}`)) : (data ?? ENTITIES[name] ?? whole),
  );
}

export function escapeXml(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

/** The opening tags with this name, under any namespace prefix. */
export function elements(xml: string, name: string): string[] {
  return xml.match(new RegExp(`<(?:\\w+:)?${name}${ATTRIBUTES}/?>`, "g")) ?? [];
}

const patterns = new Map<string, RegExp>();

function attributePattern(name: string): RegExp {
  const pattern = patterns.get(name) ?? new RegExp(`\\s${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)')`);
  patterns.set(name, pattern);
  return pattern;
}

export function attribute(tag: string, name: string): string | undefined {
  const match = attributePattern(name).exec(tag);
  return match ? unescapeXml(match[1] ?? match[2]) : undefined;
}

export function withoutAttributes(tag: string, ...names: string[]): string {
  return names.reduce((rest, name) => rest.replace(attributePattern(name), ""), tag);
}
