import { Command } from "commander";
import { InputError } from "../cells/input-error.js";
import { VERSION } from "../cells/version.js";
import { COMPARE_JOB } from "../compare/job.js";
import { LATERAL_JOB } from "../jobs/lateral.js";
import { LAYOUT_JOB } from "../jobs/layout.js";
import { NETWORK_JOB, NETWORK_SIZE_JOB } from "../jobs/network.js";
import { SCHEME_JOB, SCHEME_SIZE_JOB } from "../jobs/scheme.js";
import { SUBMAIN_JOB, SUBMAIN_SIZE_JOB } from "../jobs/submain.js";
import { printable } from "../reports/text.js";
import { fixCommand } from "./fix-command.js";
import { commandOf } from "./job-command.js";
import { templateCommand } from "./template-command.js";

/** Runs the command, and gives its exit code. */
export async function runCommand(args: readonly string[]): Promise<number> {
  const program = new Command("pipeloss")
    .description("Exact Colebrook-White pipe friction.")
    .version(VERSION);
  for (const job of [SUBMAIN_JOB, SUBMAIN_SIZE_JOB, LATERAL_JOB, LAYOUT_JOB, COMPARE_JOB])
    program.addCommand(commandOf(job));
  program.addCommand(commandOf(NETWORK_JOB, NETWORK_SIZE_JOB));
  program.addCommand(commandOf(SCHEME_JOB, SCHEME_SIZE_JOB));
  program.addCommand(fixCommand);
  program.addCommand(templateCommand);

  try {
    await program.parseAsync(args, { from: "user" });
    return 0;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    console.error(printable(error.message));
    return 1;
  }
}
