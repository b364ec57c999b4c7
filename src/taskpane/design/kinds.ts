// The kinds of design that the Design tab knows. A new one needs only its jobs and its templates.

import type { ComponentType } from "preact";
import { InputError } from "../../cells/input-error.js";
import { checkFileSize } from "../../files/limits.js";
import { openInp } from "../../files/open-inp.js";
import { NETWORK_JOBS } from "../../jobs/network.js";
import { SCHEME_JOBS } from "../../jobs/scheme.js";
import { SUBMAIN_JOBS } from "../../jobs/submain.js";
import type { SolvedMain } from "../../present/network/outcome.js";
import type { SolvedScheme } from "../../present/scheme/outcome.js";
import type { SolvedSubmains } from "../../present/submain/outcome.js";
import type { DesignJobs } from "../../reports/job.js";
import type { Design } from "../../sheets/design/record.js";
import { insertBlock } from "../../sheets/examples/block.js";
import { DRIP_BLOCK, K_LINE_ZONE } from "../../sheets/examples/data/blocks.js";
import { LARGE_SCHEME } from "../../sheets/examples/data/large-scheme.js";
import { TWO_BLOCKS } from "../../sheets/examples/data/schemes.js";
import { insertExamples } from "../../sheets/examples/examples.js";
import {
  insertPumpedMain,
  insertRingMain,
  insertScheme,
} from "../../sheets/examples/main-examples.js";
import { insertInp } from "../../sheets/examples/main.js";
import { insertSubmainTemplate } from "../../sheets/examples/submain.js";
import type { Accounted } from "../../tables/account/account.js";
import type { Workbook } from "../../workbook/workbook.js";
import type { DetailsProps, Shown } from "../job/shown.js";
import { MainDetails, showingShift } from "../network/main-details.js";
import { SchemeDetails } from "../scheme/scheme-details.js";
import { SubmainVerdict } from "../submain/submain-verdict.js";
import { ZoneDetails } from "../submain/zone-details.js";

/** With anything that the user must know of it. */
type NewDesign = Design & { remark?: string };

/** An entry of the New menu. It adds a design's sheets, and selects the first cell to type in. */
export interface Template {
  label: string;
  help: string;
  /** The endings of the file that it is made from, if it asks for one. */
  accepts?: string;
  /** Undefined for the one that asks its own questions first. */
  insert?(workbook: Workbook, file?: File): Promise<NewDesign>;
}

interface DesignKind<Result = unknown> {
  /** Such as "a main". */
  noun: string;
  jobs: DesignJobs;
  templates: Template[];
  /** In place of its report's verdict. */
  Verdict?: ComponentType<Shown<Result>>;
  /** In place of its job's charts and its report's tables. */
  Details?: ComponentType<DetailsProps<Result>>;
  /** The same result, turned to the part that its Details ask for. */
  showingPart?(result: Accounted<Result>, name: string): Accounted<Result>;
}

async function insertEpanetFile(workbook: Workbook, file: File): Promise<NewDesign> {
  checkFileSize(file.size, file.name);
  const tables = await openInp(new Uint8Array(await file.arrayBuffer()), file.name);
  if (!tables)
    throw new InputError(
      `${file.name}: this is not an EPANET .inp file. In EPANET, choose File → Export → Network.`,
    );
  const design = await insertInp(workbook, file.name, tables);
  return { ...design, remark: [`Opened ${file.name}.`, ...tables.notes].join(" ") };
}

const SUBMAINS: DesignKind<SolvedSubmains> = {
  noun: "a submain or block",
  jobs: SUBMAIN_JOBS,
  templates: [
    {
      label: "Drip block",
      help: "Dripline on both sides of a submain",
      insert: (workbook) => insertBlock(workbook, DRIP_BLOCK),
    },
    {
      label: "K-Line zone",
      help: "Lines of sprinkler pods",
      insert: (workbook) => insertBlock(workbook, K_LINE_ZONE),
    },
    {
      label: "Empty submain",
      help: "A table for your own sections",
      insert: insertSubmainTemplate,
    },
    {
      label: "Example submain",
      help: "30 sections, and the Blenheim pipes",
      insert: insertExamples,
    },
  ],
  Verdict: SubmainVerdict,
  Details: ZoneDetails,
};

const MAINS: DesignKind<SolvedMain> = {
  noun: "a main",
  jobs: NETWORK_JOBS,
  templates: [
    {
      label: "Pumped main",
      help: "A pump and five demands in three shifts",
      insert: insertPumpedMain,
    },
    { label: "Ring main", help: "Loops fed from a dam", insert: insertRingMain },
    {
      label: "EPANET file",
      help: "Open an .inp as tables",
      accepts: ".inp,.txt",
      insert: insertEpanetFile,
    },
  ],
  Details: MainDetails,
  showingPart: showingShift,
};

const SCHEMES: DesignKind<SolvedScheme> = {
  noun: "a scheme",
  jobs: SCHEME_JOBS,
  templates: [
    {
      label: "Scheme",
      help: "Two drip blocks, their main and their pump",
      insert: (workbook) => insertScheme(workbook, TWO_BLOCKS),
    },
    {
      label: "Large scheme",
      help: "21 zones of K-Line and dripline, in 7 shifts",
      insert: (workbook) => insertScheme(workbook, LARGE_SCHEME),
    },
  ],
  Details: SchemeDetails,
  showingPart: showingShift,
};

export const DESIGN_KINDS = [SUBMAINS, MAINS, SCHEMES] as DesignKind<unknown>[];
