import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { ROOT, scratchFolder } from "../support/fixtures.js";
import { atMost, race } from "./timing.js";

const ONE_PIPE = {
  compare: "Flow (L/s),Diameter (mm)\n62,225\n",
  submain: "Length (m),Diameter (mm),Outflow (L/s)\n25,225,62\n",
};

const node =
  (...args) =>
  () =>
    execFileSync(process.execPath, args, { cwd: ROOT });

export async function measure() {
  const folder = scratchFolder();
  const commands = Object.entries(ONE_PIPE).map(([command, table]) => {
    writeFileSync(folder.file(`${command}.csv`), table);
    return node("lib/cli/main.js", command, folder.file(`${command}.csv`));
  });
  const [bare, ...times] = await race([node("--eval", "0"), ...commands], 21);
  folder.remove();
  return Object.keys(ONE_PIPE).map((command, at) =>
    atMost(`pipeloss ${command} on one pipe ÷ bare Node's start, time`, times[at] / bare, 4),
  );
}
