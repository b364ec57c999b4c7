// Finding a design's further tables, such as its nodes or its laterals, by their columns.

import { areaAt, type Area } from "../../cells/address.js";
import { withInputs, type DesignJobs, type Input } from "../../reports/job.js";
import { keyOfSheet } from "../../workbook/records.js";
import { columnsHolding } from "./bounds.js";
import type { SheetCells } from "./placed-table.js";
import type { Chosen, Design } from "./record.js";
import { schemasOf } from "./view.js";

/** Each input but the first, of any of the jobs. */
export function furtherInputs(jobs: DesignJobs): Input[] {
  const all = jobs.flatMap(({ inputs }) => inputs.slice(1));
  return all.filter((input) => input === all.find(({ name }) => name === input.name));
}

const partsOf = (jobs: DesignJobs): Input[] => furtherInputs(jobs).filter(({ isList }) => !isList);

function partIn({ sheet, inputs }: SheetCells, { schema }: Input): Chosen | undefined {
  const columns = schema && columnsHolding(inputs, [schema]);
  return columns && { sheet: keyOfSheet(sheet), area: areaAt({ row: 0, column: columns.left }) };
}

/** The columns of a design's first table, as it is with some of its optional tables. */
export function firstTableOn(
  { inputs }: SheetCells,
  jobs: DesignJobs,
  given: readonly string[],
  near?: number,
): Area | undefined {
  const extended = jobs.map((job) => withInputs(job, (name) => given.includes(name)));
  return columnsHolding(inputs, schemasOf(extended).own, near);
}

/** Whether a sheet has one of the further tables. */
export const holdsPart = (cells: SheetCells, jobs: DesignJobs): boolean =>
  partsOf(jobs).some((input) => partIn(cells, input));

/** Those on the design's own sheet. Laterals have a submain's columns, so they need one beside them. */
export function partsOn(own: SheetCells, jobs: DesignJobs): Design["choices"] {
  const found = partsOf(jobs).flatMap((input) => {
    const chosen = partIn(own, input);
    const isApart = chosen && (!input.extension || firstTableOn(own, jobs, [input.name]));
    return isApart ? [[input.name, chosen]] : [];
  });
  return Object.fromEntries(found);
}

/**
 * Those on other sheets, where there is no doubt which they are: on the one that is named after the
 * design's, or on the only one that has such a table, if no other design could want it.
 * @param free the sheets that belong to no other design
 */
export function partsElsewhere(
  own: SheetCells,
  jobs: DesignJobs,
  free: readonly SheetCells[],
): Design["choices"] {
  const here = partsOn(own, jobs);
  const found = partsOf(jobs).flatMap((input) => {
    const { name, extension } = input;
    const holders = free.filter(
      (cells) => partIn(cells, input) && !firstTableOn(cells, jobs, [name]),
    );
    const named = holders.find(({ sheet }) => sheet.name === `${own.sheet.name} ${name}`);
    // A table that is whole without laterals is given none on a guess.
    const isSpare = extension && !extension.of;
    const wantsIt = (cells: SheetCells): boolean => !isSpare || !firstTableOn(cells, jobs, []);
    const isRival = (cells: SheetCells): boolean =>
      firstTableOn(cells, jobs, [name]) !== undefined && !partIn(cells, input) && wantsIt(cells);
    const isSure = holders.length === 1 && wantsIt(own) && !free.some(isRival);
    const holder = named ?? (isSure ? holders[0] : undefined);
    return holder && !here[name] ? [[name, partIn(holder, input)]] : [];
  });
  return Object.fromEntries(found);
}
