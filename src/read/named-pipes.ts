// What the names in a Pipe column mean: the user's own pipes first, and then the standard ones.

import { findingAmong, refuseUnknownPipe } from "../catalogue/pipes.js";
import { attempt, InputError } from "../cells/input-error.js";
import type { CataloguePipe } from "../engine/model/pipe.js";
import { Reading } from "../tables/reading/reading.js";
import type { Row } from "../tables/rows/row.js";
import type { Source } from "../tables/source.js";
import { SI, type UnitSystem } from "../units/unit-systems.js";
import { CATALOGUE_SCHEMA, readOwnPipes } from "./own-catalogue.js";
import { isOtherBore, type PipeFinder } from "./read-bore.js";

/** The user's catalogue. It is empty if none is given. */
export function readCatalogue(reading: Reading, units: UnitSystem): CataloguePipe[] {
  if (!reading.source("catalogue")) return [];
  const needsPrices = reading.source("sizes") !== undefined;
  const table = reading.table("catalogue", CATALOGUE_SCHEMA);
  return readOwnPipes(table, { checksRatings: true, units, needsPrices });
}

/** A sheet that was not given as a catalogue, as if it had been. */
interface RivalList {
  name: string;
  find: ReturnType<typeof findingAmong>;
}

/** It has no pipes of its own unless it can be read as a catalogue. */
function rivalListOn(source: Source): RivalList {
  const reading = new Reading([{ name: "catalogue", source, schema: CATALOGUE_SCHEMA }], {}, []);
  const pipes = attempt(() => readCatalogue(reading, SI));
  return { name: source.name, find: findingAmong(pipes instanceof InputError ? [] : pipes) };
}

/** A table holds only names, so a workbook whose catalogue is left out would get other pipes. */
function doubtRivalLists(
  row: Row<"pipe">,
  pipe: CataloguePipe,
  sheets: readonly RivalList[],
): void {
  for (const sheet of sheets) {
    const rival = sheet.find(pipe.name) ?? pipe;
    const isWeaker = (rival.rating ?? Infinity) < 0.97 * (pipe.rating ?? Infinity);
    if (isWeaker || isOtherBore(rival.diameter, pipe.diameter))
      row.doubt(
        "pipe",
        `this was taken as the standard pipe, but ${sheet.name} gives that name another bore or rating. Give that sheet as the catalogue, or rename its pipes.`,
      );
  }
}

export function pipeFinder(own: readonly CataloguePipe[] = []): PipeFinder {
  const find = findingAmong(own);
  const found = new Map<string, CataloguePipe | undefined>();
  const rivals = new Map<Source, RivalList[]>();
  function rivalsOf(source: Source): RivalList[] {
    const lists = rivals.get(source) ?? (source.otherSheets ?? []).map(rivalListOn);
    rivals.set(source, lists);
    return lists;
  }

  return (row, isNeeded) => {
    const name = row.requiredText("pipe");
    const isNew = !found.has(name);
    if (isNew) found.set(name, find(name));
    const pipe = found.get(name);
    if (!pipe) return isNeeded ? row.at("pipe", () => refuseUnknownPipe(name, own)) : undefined;
    if (isNew && isNeeded && !pipe.isOwn) {
      if (own.length === 0) doubtRivalLists(row, pipe, rivalsOf(row.source));
      else row.note(`"${name}" is not in your catalogue, so it is the standard pipe of that name.`);
    }
    return pipe;
  };
}
