import type { JSX } from "preact";
import { parseCellAddress } from "../../cells/address.js";
import { parseChoices } from "../../tables/settings/column-choices.js";
import { remediesIn, type SettingRemedy } from "../../tables/settings/remedies.js";
import type { Links } from "./linked-text.js";

function labelOf({ setting, entry, isRemoval }: SettingRemedy): string {
  if (isRemoval) return "Remove that entry";
  return setting === "ignore" ? `Ignore "${entry}"` : `Read as ${parseChoices(entry)[0].meaning}`;
}

/** A button for each remedy that a doubt or an error offers. One that needs typing shows the place. */
export function RemedyButtons({
  text,
  links,
}: {
  text: string;
  links?: Links;
}): JSX.Element | null {
  const remedies = remediesIn(text);
  const [, row, cell] = /^[^:]*?, row (\d+)(?:.*?\(cell ([A-Z]+\d+)\))?/.exec(text) ?? [];
  if (!links?.apply || (remedies.length === 0 && !row)) return null;
  const at = cell ? parseCellAddress(cell) : { row: Number(row) - 1, column: 0 };
  return (
    <div class="remedies">
      {remedies.map((remedy) => (
        <button key={remedy.entry} type="button" onClick={() => links.apply?.(remedy)}>
          {labelOf(remedy)}
        </button>
      ))}
      {remedies.length === 0 && (
        <button type="button" onClick={() => links.show(at, text)}>
          Go to {cell ?? `row ${row}`}
        </button>
      )}
    </div>
  );
}
