import { pipeColumns, spill } from "./spill.js";

spill(pipeColumns(Number(process.argv[2])));
console.log(process.resourceUsage().maxRSS / 1024);
