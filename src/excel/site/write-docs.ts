import { writeFileSync } from "node:fs";
import { functionsMarkdown } from "./help.js";

writeFileSync(new URL("../../../docs/functions.md", import.meta.url), functionsMarkdown());
