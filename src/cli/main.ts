#!/usr/bin/env node
import { Command } from "commander";
import { InputError } from "../input-error.js";
import { printable } from "../reports/text.js";
import { VERSION } from "../version.js";
import { compareCommand } from "./commands/compare.js";
import { fixCommand } from "./commands/fix.js";
import { networkCommand } from "./commands/network.js";
import { sizeCommand, submainCommand } from "./commands/submain.js";

const program = new Command("pipeloss")
  .description("Exact Colebrook-White pipe friction.")
  .version(VERSION);
for (const command of [submainCommand, sizeCommand, compareCommand, fixCommand, networkCommand])
  program.addCommand(command);

// A reader such as `head` may stop early, which is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(printable(error.message));
  process.exitCode = 1;
}
