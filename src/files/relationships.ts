import { strFromU8, type Unzipped } from "fflate";
import { attribute, elements } from "./xml.js";

export interface Relationship {
  id?: string;
  /** The last word of its type, such as "worksheet". */
  type: string;
  /** The name under which its target is stored. Undefined if the package lacks it. */
  part?: string;
  /** The element, as written. */
  tag: string;
}

/** Part names match whatever their case, their escapes or the slant of their slashes. */
function plainName(name: string): string {
  const unescaped = name.replace(/(%[0-7][\da-f]|(%[89a-f][\da-f])+)/gi, (code) => {
    const bytes = code.split("%").slice(1);
    return strFromU8(Uint8Array.from(bytes, (byte) => parseInt(byte, 16)));
  });
  return unescaped.replaceAll("\\", "/").replace(/^\//, "").toLowerCase();
}

/** The name under which a part is stored. */
export function storedName(parts: Unzipped, name: string): string | undefined {
  if (name in parts) return name;
  const sought = plainName(name);
  return Object.keys(parts).find((stored) => plainName(stored) === sought);
}

/** @param owner a part's name, or "" for the package */
export const relationshipsPartOf = (owner: string): string =>
  owner.replaceAll("\\", "/").replace(/[^/]*$/, "_rels/$&.rels");

export function relationshipsOf(parts: Unzipped, owner: string): Relationship[] {
  const stored = storedName(parts, relationshipsPartOf(owner));
  const base = new URL(owner, "file:///");
  return elements(stored ? strFromU8(parts[stored]) : "", "Relationship").map((tag) => {
    const isExternal = attribute(tag, "TargetMode") === "External";
    const target = isExternal ? "" : (attribute(tag, "Target") ?? "");
    const part = new URL(target, base).pathname.slice(1);
    return {
      id: attribute(tag, "Id"),
      type: attribute(tag, "Type")?.split("/").at(-1) ?? "",
      part: target ? storedName(parts, part) : undefined,
      tag,
    };
  });
}
