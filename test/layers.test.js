import { ESLint } from "eslint";
import { expect, test } from "vitest";
import { ROOT } from "./support/fixtures.js";

const eslint = new ESLint({ cwd: ROOT });

test.each([
  ["units/a.ts", 'import "../tables/row.js";', 1],
  ["tables/a.ts", 'import "../reports/csv.js";', 1],
  ["compare/a.ts", 'import "../submain/zone.js";', 1],
  ["network/read/a.ts", 'void import("../../audit/scan.js");', 1],
  ["cli/a.ts", 'import "../excel/cells.js";', 1],
  ["hydraulics/a.ts", 'import "../words.js";', 1],
  ["submain/read/a.ts", 'import "../../tables/row.js";', 0],
])("in %s, %s breaks %d rules", async (path, code, count) => {
  const [{ errorCount }] = await eslint.lintText(code, { filePath: `src/${path}` });
  expect(errorCount).toBe(count);
});
