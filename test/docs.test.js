import { execFileSync } from "node:child_process";
import { copyFileSync, cpSync, existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import * as fx from "@borgar/fx";
import { afterAll, describe, expect, test } from "vitest";
import { scan } from "../src/audit/scan.js";
import { functionsMarkdown } from "../src/excel/site/help.js";
import { evaluate } from "../src/index.js";
import { parseAreaAddress } from "../src/cells/address.js";
import { TWO_BLOCKS } from "../src/sheets/examples/data/schemes.js";
import { snapshotOf } from "./support/books.js";
import { pipeloss, toCsv } from "./support/cli.js";
import { grid } from "./support/excel/cells.js";
import { expectExample } from "./support/examples.js";
import { column, fixture, ROOT, scratchFolder } from "./support/fixtures.js";
import { read, sheetOn, tableRows } from "./support/manual.js";

const pagesIn = (folder) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => name.endsWith(".md"))
    .map((name) => `${folder}/${name.replaceAll("\\", "/")}`);
const PAGES = ["README.md", "test/README.md", ...pagesIn("docs"), ...pagesIn("src")];
const found = (pattern) =>
  PAGES.flatMap((page) =>
    [...read(page).matchAll(pattern)].map((match) => [page, ...match.slice(1)]),
  );

function calculate(node, cells) {
  if (node === null) return null;
  if (fx.isCallNode(node))
    return evaluate(
      node.callee.name,
      ...node.arguments.map((argument) => calculate(argument, cells)),
    );
  if (fx.isArrayNode(node)) return node.elements.map((row) => row.map(({ value }) => value));
  return fx.isReferenceNode(node)
    ? grid(parseAreaAddress(node.value), (address) => cells[address] ?? null)
    : node.value;
}

test.each(found(/`(=PIPE\.\w+\([^`]*)`(?:\s+gives\s+([\d.]*\d))?/g))(
  "%s: %s",
  (page, formula, figure) => {
    // The README's picture is of that page's sheet.
    const cells = sheetOn(page === "README.md" ? "docs/using-functions.md" : page);
    const result = calculate(fx.parse(fx.tokenize(formula)), cells);
    expect(result.flat().filter((cell) => cell.error)).toEqual([]);
    if (figure) expectExample(result.slice(-1), { gives: Number(figure) });
  },
);

describe("commands", () => {
  const folder = scratchFolder();
  afterAll(folder.remove);
  cpSync(join(ROOT, "docs/examples"), folder.file("docs/examples"), { recursive: true });
  copyFileSync(fixture("circular/self-372.xlsx"), folder.file("old.xlsx"));

  test.each(found(/npx pipeloss ([^`\n]+)/g))("%s: pipeloss %s", (_, line) => {
    const args = line.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ""));
    expect(pipeloss(args, folder.path)).toMatchObject({ status: 0, stderr: "" });
    if (args.includes("--out"))
      expect(existsSync(folder.file(args[args.indexOf("--out") + 1]))).toBe(true);
  });

  test("every npm script that is named exists", () => {
    const named = found(/npm (?:run )?(?!ci|pack|version)([a-z:]+)(?=[`\s])/g).map(
      ([, script]) => script,
    );
    expect(Object.keys(JSON.parse(read("package.json")).scripts)).toEqual(
      expect.arrayContaining(named),
    );
  });

  test("the benchmark runs", () => {
    expect(
      execFileSync(process.execPath, ["test/bench/run.js", "bundle"], {
        cwd: ROOT,
        encoding: "utf8",
      }),
    ).toMatch(/kB gzipped.* met/);
  });
});

test.each(found(/```js\n([^`]*)```/g))("%s: the code prints what its comments say", (_, code) => {
  const printed = execFileSync(process.execPath, ["--input-type=module", "--eval", code], {
    cwd: ROOT,
    encoding: "utf8",
  });
  expect(printed.trim().split("\n")).toEqual(code.match(/(?<=\/\/ ).*/g));
});

test("the catalogue page has the functions' figures", () => {
  const [, figures] = read("docs/catalogue.md").split("## Roughness");
  const rows = tableRows(figures).filter(([, figure]) => /^[\d.]+$/.test(figure));
  expect(rows).toHaveLength(25);
  for (const [names, figure, source] of rows) {
    const result = source
      ? evaluate("ROUGHNESS", [names.split("; ")], "L/s")
      : evaluate("FITTING", names);
    for (const value of result[0]) expect(value).toBeNear(Number(figure), 1e-12);
  }
});

test("the audit says of its page's sheet what the page quotes", async () => {
  const page = read("docs/audit.md");
  const [, wrong] = /E2 is `(.*?)`/.exec(page);
  const { losses } = await scan(snapshotOf({ S: { ...sheetOn("docs/audit.md"), E2: wrong } }));
  expect(page).toContain(
    `> ${losses[0].reason}\n\nIt offers \`${losses[0].changes[0].after.native}\``,
  );
});

test("the function reference is up to date", () => {
  expect(read("docs/functions.md")).toBe(functionsMarkdown());
});

test("every link leads to a file", () => {
  expect(
    found(/\]\(([^)#]+)/g).filter(
      ([page, target]) => !existsSync(join(ROOT, dirname(page), target)),
    ),
  ).toEqual([]);
});

test("every link to a part of a page leads to a heading", () => {
  const anchorsOn = (page) =>
    read(page)
      .match(/(?<=^#+ ).*/gm)
      .map((heading) =>
        heading
          .toLowerCase()
          .replace(/[^\w -]/g, "")
          .replaceAll(" ", "-"),
      );
  expect(
    found(/\]\(([^)#]*)#([^)]+)/g).filter(
      ([page, target, anchor]) =>
        !anchorsOn(target ? join(dirname(page), target) : page).includes(anchor),
    ),
  ).toEqual([]);
});

test.each(["approximations", "checks", "command-line"])(
  "%s.md quotes what its command prints",
  (name) => {
    const [, line, quoted] = /npx pipeloss (.+)\n```[^`]+```text\n([^`]+)/.exec(
      read(`docs/${name}.md`),
    );
    const { stdout } = pipeloss(line.replace(/ --out .*/, "").split(" "));
    for (const each of quoted.split("\n").filter((text) => text !== "…"))
      expect(stdout).toContain(each);
  },
);

test("the tutorial has the figures that its formulas give", () => {
  const page = read("docs/tutorial.md");
  const resultOf = (name, changes) => {
    const [formula] = new RegExp(`=PIPE\\.${name}\\([^\`]*`).exec(page);
    return calculate(fx.parse(fx.tokenize(formula)), {
      ...sheetOn("docs/tutorial.md"),
      ...changes,
    });
  };
  const summary = (heading, changes) => column(resultOf("SUBMAIN_SUMMARY", changes), heading)[0];
  const pipes = new Set(column(resultOf("SUBMAIN_SIZE"), "Pipe").slice(0, 4));
  expect(page).toContain(`longest run is ${column(resultOf("LATERAL"), "Longest run")} m`);
  expect(page).toContain(`chooses ${[...pipes]} for all four`);
  expect(page).toContain(
    `**${summary("Result")}**: the flows of its ${summary("Emitters")} emitters vary by ${summary("Flow variation").toFixed(1)}%`,
  );
  expect(summary("Result", { E9: 140 })).toBe("fail");
});

test("the page on schemes has the verdict and the tables of the pane's example", () => {
  const page = read("docs/schemes.md");
  const [, line, verdict] = /npx pipeloss (.+)\n```\s+```text\n([^`]+)/.exec(page);
  expect(pipeloss(line.split(" ")).stdout).toContain(verdict);
  const shown = tableRows(page).map((row) => row.join());
  for (const [name, rows] of Object.entries(TWO_BLOCKS.tables)) {
    expect(read(`docs/examples/scheme-${name}.csv`).trim()).toBe(toCsv(rows));
    if (["pipes", "nodes"].includes(name))
      expect(shown).toEqual(expect.arrayContaining(toCsv(rows).split("\n")));
  }
});
