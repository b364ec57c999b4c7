// The tables and the settings that follow from a paddock's answers.

import type { Cell, Cells } from "../../cells/cell.js";
import { atPlace, InputError } from "../../cells/input-error.js";
import { LAYOUT_JOB } from "../../jobs/layout.js";
import { laidOutTable } from "../../present/layout.js";
import type { LaidBlocks } from "../../read/layout/read-layout.js";
import { withHeadings } from "../../reports/result-table.js";
import { runJob } from "../../reports/run-job.js";
import { field, readQuantity } from "../../tables/field.js";
import { fromSI, toSI, UNITS } from "../../units/units.js";
import { nameWithUnit, type SettingsForm } from "../design/setting-text.js";
import {
  cellFor,
  nameOfBlock,
  QUESTIONS,
  typedFor,
  unanswered,
  unitAsked,
  type Answers,
  type Paddock,
  type PaddockQuestion,
} from "./paddock.js";

function requireAnswers(
  questions: readonly PaddockQuestion[],
  answers: Answers,
  place: string,
): void {
  const name = unanswered(questions, answers);
  if (name) throw new InputError(`${place}: give the ${name}.`);
}

/** A row for each set of answers, and a column for each question. */
function tableOf(paddock: Paddock, questions: readonly PaddockQuestion[], rows: Answers[]): Cells {
  return [
    questions.map((each) => nameWithUnit(each.name, unitAsked(each, paddock))),
    ...rows.map((answers) => questions.map(({ name }) => cellFor(answers, name))),
  ];
}

/** A doubt is refused, since the form can settle it at once. */
export function layOutBlocks(paddock: Paddock, which = [...paddock.blocks.keys()]): LaidBlocks {
  const names = which.map((at) => nameOfBlock(paddock, at));
  const blocks = which.map((at) => paddock.blocks[at]);
  blocks.forEach((answers, at) => requireAnswers(QUESTIONS.size, answers, names[at]));
  const twice = names.find((name, at) => names.indexOf(name) < at);
  if (twice) throw new InputError(`${twice}: two blocks have this name. Give each its own.`);
  const questions = [...QUESTIONS.size, ...QUESTIONS.levels, ...QUESTIONS.shape];
  const cells = tableOf(paddock, questions, blocks).map((row, at) => [
    ["Zone", ...names][at],
    ...row,
  ]);
  const source = { name: "Blocks", cells, rowPlaces: ["Blocks", ...names] };
  const layout = runJob(LAYOUT_JOB, { blocks: source }, {});
  const lost = names.find((name) => !layout.zones.some((zone) => zone.name === name));
  if (lost)
    throw new InputError(
      `${lost}: in a table this word has another meaning, such as a total. Rename the block.`,
    );
  if (layout.account.doubts.length > 0) throw new InputError(layout.account.doubts[0]);
  return layout;
}

/** Its columns never change, so that it can be laid out again in the same cells. */
function zonesTable(layout: LaidBlocks): Cells {
  const [headings, ...rows] = withHeadings(laidOutTable(layout, true, 3));
  const { label } = layout.units.length;
  const wanted = [
    ...["Zone", "Section", `Length (${label})`, "Pipe", `Elevation (${label})`],
    ...[`Lateral length (${label})`, "Lateral slope (%)"],
    ...[`Opposite length (${label})`, "Opposite slope (%)", `Area (${label}²)`],
  ];
  return [wanted, ...rows.map((row) => wanted.map((name) => row[headings.indexOf(name)] || null))];
}

/** In metres, and in L/h. Data sheets give a spacing in centimetres. */
const [FURTHEST_DRIPPERS, LARGEST_DRIPPER] = [12, 30];

function lateralsTable(paddock: Paddock): Cells {
  requireAnswers(QUESTIONS.dripline, paddock.answers, "Dripline");
  const [spacing, flow] = ["Emitter spacing", "Emitter flow"].map((name) =>
    Number(cellFor(paddock.answers, name)),
  );
  if (!paddock.isInFeet && spacing > FURTHEST_DRIPPERS && flow < LARGEST_DRIPPER)
    throw new InputError(
      `Dripline: ${spacing} m is a long way between drippers. Type "${spacing} cm", or "${spacing} m" if that is meant.`,
    );
  const [headings, row] = tableOf(paddock, QUESTIONS.dripline, [paddock.answers]);
  return [
    ["Name", ...headings],
    ["Dripline", ...row],
  ];
}

/** In the paddock's own unit. Undefined if it is blank. */
function lengthIn(paddock: Paddock, name: string): number | undefined {
  const [cell, unit] = [cellFor(paddock.answers, name), paddock.isInFeet ? UNITS.ft : UNITS.m];
  const read = (): number =>
    toSI(readQuantity(cell, { ...field("Length", "length"), label: name }, unit));
  return cell === null
    ? undefined
    : fromSI(
        atPlace(() => "Pump", read),
        unit,
      );
}

/** A pump at the water, any filter, and a pipe to each block's valve, which is level with its first row. */
function mainTables(
  paddock: Paddock,
  { zones, units }: LaidBlocks,
): Record<"pipes" | "nodes", Cells> {
  const { answers, blocks } = paddock;
  requireAnswers(QUESTIONS.pump, answers, "Pump");
  blocks.forEach((block, at) => requireAnswers(QUESTIONS.branch, block, zones[at].name));
  const given = lengthIn(paddock, "Ground level at pump");
  if (given === undefined && zones.some(({ hasLevels }) => hasLevels))
    throw new InputError(
      "Pump: give the Ground level at pump, from the same datum as the blocks' levels.",
    );
  const unlevelled = zones.find(({ hasLevels }) => !hasLevels);
  if (unlevelled && zones.some(({ hasLevels }) => hasLevels))
    throw new InputError(
      `${unlevelled.name}: give its First level, as the other blocks have theirs.`,
    );
  const depth = Number(lengthIn(paddock, "Depth to water"));
  if (depth < 0)
    throw new InputError(
      "Pump: the Depth to water is how far it is below the ground, with no minus sign. For water above the pump, give 0, and raise its Head on the sheet.",
    );
  const ground = given ?? 0;
  const tidy = (level: number): number => Number(level.toFixed(3));
  const water = tidy(ground - depth);
  const filter = cellFor(answers, "Filter loss");
  const start = filter === null ? "Shed" : "Start";
  const shifts = blocks.map((block) => typedFor(block, "Shift") || null);
  if (shifts.includes(null) && shifts.some(Boolean))
    throw new InputError(
      `${zones[shifts.indexOf(null)].name}: give its Shift, or clear the other blocks'.`,
    );

  const [distance, head, flow] = paddock.isInFeet ? ["ft", "psi", "gpm"] : ["m", "m", "L/s"];
  const branches = blocks.map((block, at) => {
    const before = Math.min(at, Number(block["Fed from"] ?? at));
    const from = before > 0 ? `V${before}` : start;
    return [
      `M${at + 1}`,
      from,
      `V${at + 1}`,
      cellFor(block, "Main length"),
      null,
      null,
      null,
      null,
      null,
    ];
  });
  const valves = zones.map(({ name, sections, hasLevels }, at) => {
    const level = hasLevels ? tidy(fromSI(sections[0].elevation, units.length)) : ground;
    return [
      `V${at + 1}`,
      level,
      "-",
      null,
      name,
      shifts[at],
      cellFor(answers, "Valve loss"),
      "auto",
    ];
  });
  const plain = (name: string): Cell[] => [name, ground, "-", null, null, null, null, null];
  return {
    pipes: [
      [
        "Pipe ID",
        "From",
        "To",
        `Length (${distance})`,
        "Pipe",
        "Minor K",
        "Type",
        "Curve",
        `Fixed loss (${head})`,
      ],
      ["Pump", "Water", "Shed", null, null, null, "Pump", null, null],
      ...(filter === null
        ? []
        : [["Filter", "Shed", start, null, null, null, "Filter", null, filter]]),
      ...branches,
    ],
    nodes: [
      [
        ...["Node", `Elevation (${distance})`, `Head (${distance})`, `Max supply (${flow})`],
        ...["Zone", "Shift", `Valve loss (${head})`, `Regulator (${head})`],
      ],
      ["Water", water, water, cellFor(answers, "Max supply"), null, null, null, null],
      ...[...new Set(["Shed", start])].map(plain),
      ...valves,
    ],
  };
}

/** By the names of the inputs of a scheme, or with no pump of a block. No pipe has a size yet. */
export function tablesOfPaddock(paddock: Paddock): Record<string, Cells> {
  const layout = layOutBlocks(paddock);
  const [zones, laterals] = [zonesTable(layout), lateralsTable(paddock)];
  return paddock.hasPump
    ? { ...mainTables(paddock, layout), zones, laterals }
    : { table: zones, laterals };
}

export function settingsOfPaddock(paddock: Paddock): SettingsForm {
  const { answers, hasPump } = paddock;
  const questions: PaddockQuestion[] = [...(hasPump ? [] : QUESTIONS.valve), ...QUESTIONS.needs];
  const lacksPressure = hasPump || !typedFor(answers, "Inlet pressure");
  const emitters = typedFor(answers, "Compensates from") || typedFor(answers, "Rated pressure");
  const typed = questions.flatMap((question) => {
    const { name, setting } = question;
    const text =
      typedFor(answers, name) || (setting === "minimumPressure" && lacksPressure && emitters);
    return text ? [[setting, { text, unit: unitAsked(question, paddock) }]] : [];
  });
  // A main that is only checked has no limit otherwise.
  const velocity = paddock.isInFeet ? { text: "5", unit: "ft/s" } : { text: "1.5", unit: "m/s" };
  const project = paddock.name.trim() && { project: { text: paddock.name, unit: "" } };
  return { ...Object.fromEntries(typed), maxVelocity: velocity, ...project };
}
