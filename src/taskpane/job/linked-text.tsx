import type { JSX } from "preact";
import { parseCellAddress, type Position } from "../../cells/address.js";
import type { SettingRemedy } from "../../tables/settings/remedies.js";

/** Where a text's words lead on the sheet. */
export interface Links {
  show: (at: Position, text: string) => void;
  /** Writes a remedy into the sheet's settings. */
  apply?: (remedy: SettingRemedy) => void;
  /** The cells of the names that a text may list in brackets. */
  named?: ReadonlyMap<string, Position>;
}

const escaped = (text: string): string => text.replace(/[^\w\s]/g, "\\$&");

/** Text in which each cell and each name that it mentions jumps to the sheet. */
export function LinkedText({ text, links }: { text: string; links?: Links }): JSX.Element {
  if (!links) return <>{text}</>;
  const named = links.named ?? new Map<string, Position>();
  const names = [...named.keys()].filter((name) => text.includes(name)).map(escaped);
  const listed = String.raw`(?<=\(|, | and )(?:${names.join("|")})(?=\)|, | and )`;
  const cell = String.raw`(?<=\(cell )[A-Z]+\d+`;
  const parts = text.split(new RegExp(`(${names.length > 0 ? `${cell}|${listed}` : cell})`));
  return (
    <>
      {parts.map((part, index) =>
        index % 2 === 0 ? (
          part
        ) : (
          <button
            key={index}
            type="button"
            class="link inline"
            title="Show on the sheet"
            onClick={() => links.show(named.get(part) ?? parseCellAddress(part), text)}
          >
            {part}
          </button>
        ),
      )}
    </>
  );
}
