import type { Cell, Cells } from "../../cells/cell.js";
import type { InpTables } from "../../files/epanet/read-inp.js";
import { NETWORK_JOBS } from "../../jobs/network.js";
import { withInputs, type DesignJobs, type Sources } from "../../reports/job.js";
import { splitHeading } from "../../tables/heading.js";
import type { SettingKey } from "../../tables/settings/setting-list.js";
import { freeSheetName } from "../../workbook/sheets.js";
import type { Workbook } from "../../workbook/workbook.js";
import type { Chosen, Design } from "../design/record.js";
import { cellOfText, newName, type SettingsForm } from "../design/setting-text.js";
import { finishDesign, insertTable, PIPE_COLUMN, type InputColumn } from "./design-sheet.js";

/** It leaves room in a sheet's name for " (2) results". */
const MAX_NAME_LENGTH = 19;
/** A larger network would make every edit slow, so it gets live results only if they are asked for. */
const MOST_LIVE_PIPES = 300;
const USUAL_WIDTH = 11;
const TEXT_COLUMNS = [
  ...["Pipe ID", "From", "To", "Status", "Type", "Curve", "Node", "Shift"],
  ...["Zone", "Section", "Lateral", "Name"],
];
const TITLES: Record<string, string> = {
  table: "Sections",
  pipes: "Pipes, pumps and valves",
  nodes: "Nodes",
  zones: "Zones",
  laterals: "Kinds of lateral",
  curves: "Curves",
};

interface DesignSheets {
  name: string;
  /** By the names of the job's inputs. */
  tables: Record<string, Cells>;
  /** A line for the top of each table's sheet. */
  about: Record<string, string>;
  values: SettingsForm;
}

/** As wide as its longest word or entry. Only the pipes have so many columns that they must be narrow. */
function columnOf(heading: string, cells: Cell[], isNarrow: boolean): InputColumn {
  if (heading === PIPE_COLUMN.name) return PIPE_COLUMN;
  const { name, unit } = splitHeading(heading);
  const isText = TEXT_COLUMNS.includes(heading);
  const longest = (texts: string[]): number =>
    texts.reduce((most, { length }) => Math.max(most, length), 4);
  const entries = cells.map((cell) => String(cell ?? "").slice(0, isText ? undefined : 9));
  const width = Math.max(
    // Headings are bold, and a word that does not fit is broken.
    Math.round(1.1 * longest(heading.split(" "))) + 2,
    longest(entries) + 1,
    isNarrow ? 0 : USUAL_WIDTH,
  );
  return { name, units: unit ? [unit] : undefined, isText, width };
}

/** Adds a sheet for each of a design's tables, so that each can grow. */
async function insertTables(
  workbook: Workbook,
  [job]: DesignJobs,
  main: DesignSheets,
): Promise<Design> {
  const name = await freeSheetName(workbook, main.name.slice(0, MAX_NAME_LENGTH));
  const [{ name: first }] = job.inputs;
  function insert(input: string, [headings, ...rows]: Cells): Promise<Chosen> {
    const isFirst = input === first;
    return insertTable(workbook, {
      name: isFirst ? name : `${name} ${input}`,
      title: TITLES[input],
      about: main.about[input] ?? "",
      columns: headings.map((heading, at) =>
        columnOf(
          String(heading),
          rows.map((row) => row[at]),
          isFirst,
        ),
      ),
      rows,
      settings: isFirst
        ? { job: withInputs(job, (each) => each in main.tables), values: main.values }
        : undefined,
    });
  }
  const { [first]: own, ...others } = main.tables;
  const design: Design = { ...(await insert(first, own)), job: job.name, choices: {} };
  for (const [input, cells] of Object.entries(others))
    design.choices[input] = await insert(input, cells);
  return design;
}

/** What a job would read from the sheets. A message names a table, but no row, since it has none yet. */
export function sourcesOfSheets([job]: DesignJobs, { tables, values }: DesignSheets): Sources {
  const settings = Object.entries(values).map(([key, { text, unit }]) => [
    newName(key as SettingKey, unit),
    cellOfText(key as SettingKey, text),
  ]);
  const sources = Object.entries(tables).map(([input, own]) => {
    const cells = input === job.inputs[0].name ? [...settings, [], ...own] : own;
    return [input, { name: TITLES[input], cells, rowPlaces: cells.map(() => TITLES[input]) }];
  });
  return Object.fromEntries(sources);
}

/** A design's sheets, and its live results. */
export async function insertDesign(
  workbook: Workbook,
  jobs: DesignJobs,
  main: DesignSheets,
): Promise<Design> {
  const design = await insertTables(workbook, jobs, main);
  await finishDesign(workbook, jobs, design, sourcesOfSheets(jobs, main));
  return design;
}

/** An EPANET file's tables. What was frozen stays at the top of its pipes. */
export async function insertInp(
  workbook: Workbook,
  fileName: string,
  tables: InpTables,
): Promise<Design> {
  const { pipes, nodes, curves, notes, viscosity } = tables;
  const main = {
    tables: { pipes, nodes, ...(curves && { curves }) },
    name: fileName.replace(/\.\w+$/, ""),
    about: {
      pipes: notes.join(" "),
      nodes: "The demands and the tanks' levels are those at time zero.",
      curves: "A row for each point.",
    },
    values: viscosity ? { viscosity: { text: String(viscosity), unit: "m²/s" } } : {},
  };
  if (pipes.length <= MOST_LIVE_PIPES) return insertDesign(workbook, NETWORK_JOBS, main);
  const design = await insertTables(workbook, NETWORK_JOBS, main);
  await workbook.show(design.sheet.name);
  return design;
}
