import { areaAt, parseCellAddress } from "../../cells/address.js";
import { isBlank } from "../../cells/cell.js";
import { messageOf } from "../../cells/input-error.js";
import { VERSION } from "../../cells/version.js";
import { isBusy, readUntil } from "../../workbook/calculating.js";
import { contentAt } from "../../workbook/grid.js";
import { onScratchSheet } from "../../workbook/sheets.js";
import type { Workbook } from "../../workbook/workbook.js";
import { CALCULATES, INPUTS, PROBES, type Bench, type Probe } from "./probes.js";

export interface ProbeResult {
  passed: boolean;
  text: string;
}

const CORNER = { row: 0, column: 0 };

async function attemptProbe({ name, run }: Probe, bench: Bench): Promise<ProbeResult> {
  try {
    const [passed, seen] = await run(bench);
    return { passed, text: `${name}: ${seen}.` };
  } catch (error) {
    return { passed: false, text: `${name}: refused. ${messageOf(error)}` };
  }
}

export const checkInstallation = (workbook: Workbook): Promise<ProbeResult[]> =>
  workbook.unrecorded(() => runProbes(workbook));

function runProbes(workbook: Workbook): Promise<ProbeResult[]> {
  return onScratchSheet(workbook, async (sheet) => {
    await workbook.write(sheet, CORNER, INPUTS);
    const grid = await readUntil(
      () => workbook.read(sheet, areaAt(CORNER, INPUTS.length, INPUTS[0].length)),
      ([first]) => first.every(({ value }) => !isBlank(value) && !isBusy(value)),
    );
    const valueAt: Bench["valueAt"] = (address) => contentAt(grid, parseCellAddress(address)).value;
    const bench = { workbook, sheet, valueAt };
    const checks = [await attemptProbe(CALCULATES, bench)];
    for (const probe of checks[0].passed ? PROBES : [])
      checks.push(await attemptProbe(probe, bench));
    return checks;
  });
}

/** Plain text for a bug report. It has nothing of the user's in it. */
export function bugReport(workbook: Workbook, checks: readonly ProbeResult[]): string {
  const lines = checks.map(({ passed, text }) => `${passed ? "ok  " : "FAIL"} ${text}`);
  return [`Pipeloss ${VERSION}`, workbook.describeHost(), ...lines].join("\n");
}
