import { strFromU8, strToU8, type Unzipped } from "fflate";
import { withAddresses } from "./cell-elements.js";
import { relationshipsOf, relationshipsPartOf } from "./relationships.js";
import { attribute, escapeXml, MAIN, OFFICE } from "./xml.js";

// The converter reads packages as Excel writes them. The standard allows more, and other programs
// use that freedom, so the converter is given a copy in Excel's form.

const EMPTY_STYLES = `<styleSheet xmlns="${MAIN}"><cellXfs count="1"><xf/></cellXfs></styleSheet>`;

/** What reading cells needs. A fault in a chart or a pivot table must not stop that. */
const NEEDED =
  /^(officeDocument|worksheet|xlMacrosheet|sharedStrings|styles|table|sheetMetadata|externalLink\w*|rdRich\w+|xlPathMissing)$/;

function textOfPart(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if (first === 0xff || second === 0) return new TextDecoder("utf-16le").decode(bytes);
  return first === 0xfe || first === 0
    ? new TextDecoder("utf-16be").decode(bytes)
    : strFromU8(bytes);
}

/** A part in UTF-8. One that already is stays as it is. */
export function inUtf8(bytes: Unzipped[string]): Unzipped[string] {
  if (!bytes.subarray(0, 4).includes(0)) return bytes;
  return strToU8(textOfPart(bytes).replace(/(?<=^<\?xml[^>]*encoding=["'])[\w-]+/, "UTF-8"));
}

const withUsualPrefix = (xml: string): string =>
  xml.replace(/<(?:\w+:)?(?:sheet|externalReference)\s[^>]*>/g, (tag) =>
    tag.replace(/\s\w+:id(?=\s*=)/, " r:id"),
  );

function usualSheet(xml: string): string {
  const bare = xml.replace(/<(?:\w+:)?(?:drawing|picture)\s[^>]*\/>/g, "");
  return /<(?:\w+:)?(?:c|row)(?![\w:])(?![^>]*\sr\s*=)/.test(bare) ? withAddresses(bare) : bare;
}

export function inUsualForm(parts: Unzipped, withTheme = false): Unzipped {
  const usual: Unzipped = {};

  /** Copies a part and all that it leads to, and gives the copy's name. */
  function copy(stored: string, type: string): string {
    const name = stored && `xl/part${Object.keys(usual).length}.xml`;
    const respell = { officeDocument: withUsualPrefix, worksheet: usualSheet }[type];
    if (name) usual[name] = respell ? strToU8(respell(strFromU8(parts[stored]))) : parts[stored];

    const related = relationshipsOf(parts, stored).filter(
      (link) => NEEDED.test(link.type) || (withTheme && link.type === "theme"),
    );
    const tags = related.flatMap(({ id = "", type, part, tag }) => {
      const target = part && copy(part, type);
      if (!target) return attribute(tag, "TargetMode") ? tag : [];
      return `<Relationship Id="${escapeXml(id)}" Type="${OFFICE}/${type}" Target="/${target}"/>`;
    });
    if (type === "officeDocument" && !related.some((link) => link.type === "styles" && link.part)) {
      usual["xl/styles.xml"] = strToU8(EMPTY_STYLES);
      tags.push(`<Relationship Id="noStyles" Type="${OFFICE}/styles" Target="/xl/styles.xml"/>`);
    }
    usual[relationshipsPartOf(name)] = strToU8(`<Relationships>${tags.join("")}</Relationships>`);
    return name;
  }

  copy("", "");
  return usual;
}
