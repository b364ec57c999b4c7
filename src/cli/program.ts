import { Command } from "commander";
import { InputError } from "../cells/input-error.js";
import { VERSION } from "../cells/version.js";
import { printable } from "../reports/text.js";
import { commandOf } from "./job-command.js";

/** Each is loaded only if it is wanted, since loading takes far longer than most runs. */
const COMMANDS: Record<string, () => Promise<Command>> = {
  submain: async () => commandOf((await import("../jobs/submain.js")).SUBMAIN_JOB),
  size: async () => commandOf((await import("../jobs/submain.js")).SUBMAIN_SIZE_JOB),
  lateral: async () => commandOf((await import("../jobs/lateral.js")).LATERAL_JOB),
  layout: async () => commandOf((await import("../jobs/layout.js")).LAYOUT_JOB),
  compare: async () => commandOf((await import("../compare/job.js")).COMPARE_JOB),
  async network() {
    const { NETWORK_JOB, NETWORK_SIZE_JOB } = await import("../jobs/network.js");
    return commandOf(NETWORK_JOB, NETWORK_SIZE_JOB);
  },
  async scheme() {
    const { SCHEME_JOB, SCHEME_SIZE_JOB } = await import("../jobs/scheme.js");
    return commandOf(SCHEME_JOB, SCHEME_SIZE_JOB);
  },
  fix: async () => (await import("./fix-command.js")).fixCommand,
  template: async () => (await import("./template-command.js")).templateCommand,
};

/** Runs the command, and gives its exit code. */
export async function runCommand(args: readonly string[]): Promise<number> {
  const program = new Command("pipeloss")
    .description("Exact Colebrook-White pipe friction.")
    .version(VERSION);
  // Help, and the answer to a misspelt name, list them all.
  const wanted = Object.hasOwn(COMMANDS, args[0]) ? [args[0]] : Object.keys(COMMANDS);
  for (const name of wanted) program.addCommand(await COMMANDS[name]());

  try {
    await program.parseAsync(args, { from: "user" });
    return 0;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    console.error(printable(error.message));
    return 1;
  }
}
