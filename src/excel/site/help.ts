import { NAMESPACE, signature, type Declaration } from "../../functions/declaration.js";
import { exampleFormula, exampleResult } from "../../functions/example-formula.js";
import { FUNCTION_GROUPS } from "../../functions/index.js";
import { escapeHtml, pageHtml, tableHtml } from "../../reports/page.js";
import { tabulate, textColumn } from "../../reports/result-table.js";
import { TEMPLATE_FILE } from "../../sheets/template/template.js";

export function helpPage(declaration: Declaration): string {
  const parameters = tabulate("Arguments", declaration.parameters, [
    textColumn("Name", ({ name }) => name),
    textColumn("Meaning", ({ help }) => help),
  ]);
  const body = [
    `<p>${escapeHtml(declaration.help)}</p><pre>${signature(declaration)}</pre>`,
    tableHtml(parameters),
    `<h2>Example</h2><pre>${escapeHtml(exampleFormula(declaration))}</pre><p>Gives ${escapeHtml(exampleResult(declaration))}.</p>`,
    '<p><a href="index.html">All functions</a></p>',
  ];
  return pageHtml(`${NAMESPACE}.${declaration.name}`, body.join("\n"));
}

export function helpIndex(): string {
  const item = ({ name, help }: Declaration): string =>
    `<li><a href="${name}.html">${NAMESPACE}.${name}</a>: ${escapeHtml(help)}</li>`;
  const groups = Object.entries(FUNCTION_GROUPS).map(
    ([title, group]) => `<h2>${title}</h2><ul>${group.map(item).join("\n")}</ul>`,
  );
  const template = `<p><a href="../${TEMPLATE_FILE}">The template workbook</a> has the main ones as PL functions, which need no add-in.</p>`;
  return pageHtml("Pipeloss functions", [template, ...groups].join("\n"));
}

function markdownEntry(declaration: Declaration): string {
  return [
    `### ${declaration.name}`,
    `\`${signature(declaration)}\``,
    declaration.help,
    declaration.parameters.map(({ name, help }) => `- \`${name}\`: ${help}`).join("\n"),
    `\`${exampleFormula(declaration)}\` gives ${exampleResult(declaration)}.`,
  ].join("\n\n");
}

/** docs/functions.md. */
export function functionsMarkdown(): string {
  const groups = Object.entries(FUNCTION_GROUPS).flatMap(([title, group]) => [
    `## ${title}`,
    ...group.map(markdownEntry),
  ]);
  const intro =
    "<!-- Written by `npm run docs` from the declarations in src/functions. -->\n\n[Fill a column](using-functions.md) has a worked example, and covers units, ranges and errors.";
  return `${["# Function reference", intro, ...groups].join("\n\n")}\n`;
}
