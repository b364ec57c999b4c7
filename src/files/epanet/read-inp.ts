import { CountType, DemandModel, HeadLossType, NodeType, Option, type Project } from "epanet-js";
import type { Cells } from "../../cells/cell.js";
import { atPlace, InputError } from "../../cells/input-error.js";
import { countOf, listOf } from "../../cells/words.js";
import { refuseIfCutShort } from "./cut-short.js";
import { atTimeZero, CODES } from "./engine.js";
import { fileUnitsOf, type FileUnits } from "./file-units.js";
import { linkTables, type LinkTables } from "./links-table.js";
import { EPANET_VISCOSITY } from "./model.js";
import { nodesAtTimeZero } from "./nodes-table.js";
import { indexesTo } from "./records.js";

/** An EPANET file at time zero, as tables that a user could have typed. */
export interface InpTables {
  pipes: Cells;
  nodes: Cells;
  curves?: Cells;
  /** m²/s. Undefined for water at 20 °C, or if the formula has no use for it. */
  viscosity?: number;
  /** How it was read, and what was frozen. */
  notes: string[];
}

const FORMULAS = {
  [HeadLossType.HW]: "Hazen-Williams",
  [HeadLossType.DW]: "Darcy-Weisbach",
  [HeadLossType.CM]: "Chezy-Manning, which gives each pipe a fixed f",
};

function refuseOptions(project: Project): void {
  if (project.getDemandModel().type === DemandModel.PDA)
    throw new InputError(
      "Pipeloss does not model pressure-driven demands (PDA). In EPANET, change to DDA, or give the outlets as emitters.",
    );
}

function notesOnFile(
  project: Project,
  units: FileUnits,
  links: LinkTables,
  formula: HeadLossType,
): string[] {
  const quoted = (ids: readonly string[]): string => listOf(ids.map((id) => `"${id}"`));
  const counted = (type: CountType, noun: string): string | false =>
    project.getCount(type) > 0 && countOf(project.getCount(type), noun);
  const tanks = indexesTo(project.getCount(CountType.NodeCount))
    .filter((node) => project.getNodeType(node) === NodeType.Tank)
    .map((node) => project.getNodeId(node));
  const frozen = [
    counted(CountType.PatCount, "pattern"),
    counted(CountType.ControlCount, "control"),
    tanks.length > 0 && `the level of tank${tanks.length > 1 ? "s" : ""} ${quoted(tanks)}`,
  ].filter((part) => part !== false);
  const rules = counted(CountType.RuleCount, "rule");
  return [
    `The EPANET file is in ${units.name} and ${units.length.label}, by ${FORMULAS[formula]}.`,
    frozen.length > 0 && `It is frozen at time zero, with ${listOf(frozen)}.`,
    rules && `No rule acts at time zero, so its ${rules} changed nothing.`,
    links.closed.length > 0 && `Closed at time zero: ${quoted(links.closed)}.`,
    links.heldOpen.length > 0 &&
      `Held wide open at time zero, and so only a minor loss: ${quoted(links.heldOpen)}.`,
    links.placeholders.length > 0 &&
      `Links with a dummy diameter were read as closed if it is under 0.5 mm, and as losing nothing if it is over 20 m: ${quoted(links.placeholders)}.`,
    links.slowed.length > 0 && `Scaled to their speed at time zero: ${quoted(links.slowed)}.`,
    !units.isInFeet &&
      links.pipes[0].includes("Power (kW)") &&
      "Its pumps' powers are read in kW, as EPANET 2.2 does. EPANET 2.3 makes them a third larger.",
    project.getOption(Option.SpGravity) !== 1 &&
      "Its specific gravity is not that of water, so read its pressures as heads.",
  ].filter((note) => note !== false);
}

function tablesOf(project: Project): InpTables {
  refuseOptions(project);
  const units = fileUnitsOf(project);
  // The valves' settings then come as heads, whatever unit the file gives pressures in.
  project.setOption(CODES.pressureUnits as Option, units.isInFeet ? CODES.feet : CODES.metres);
  const formula: HeadLossType = project.getOption(Option.HeadlossForm);
  const links = linkTables(project, units, formula);
  // EPANET's manual has 1 stand for water at 20 °C.
  const viscosity = project.getOption(Option.SpViscos);
  return {
    pipes: links.pipes,
    nodes: nodesAtTimeZero(project, units),
    curves: links.curves,
    viscosity:
      formula !== HeadLossType.DW || Math.abs(viscosity - 1) < 1e-9
        ? undefined
        : Number((viscosity * EPANET_VISCOSITY).toPrecision(10)),
    notes: notesOnFile(project, units, links, formula),
  };
}

export async function readInp(text: string, name: string): Promise<InpTables> {
  refuseIfCutShort(text, name);
  return atTimeZero(text, name, (project) =>
    atPlace(
      () => name,
      () => tablesOf(project),
    ),
  );
}
