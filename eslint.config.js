import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import ts from "typescript-eslint";

/** From the ground up. A folder imports from its own layer and from those before it. */
const LAYERS = [
  ["hydraulics", "units", "tables", "catalogue", "workbook", "files", "formulas", "reports"],
  ["submain", "compare", "audit", "network"],
  ["taskpane", "functions"],
  ["excel", "browser", "cli"],
];
const HOSTS = LAYERS.at(-1);

function forbidImports(folder, regex, message) {
  return {
    files: [`src/${folder}/**`],
    rules: { "no-restricted-imports": ["error", { patterns: [{ regex, message }] }] },
  };
}

const layering = LAYERS.flatMap((layer, level) =>
  layer.map((folder) => {
    const above = new Set([...LAYERS.slice(level + 1).flat(), ...HOSTS]);
    above.delete(folder);
    const regex = `^(\\.\\./)+(${[...above].join("|")})/`;
    return forbidImports(folder, regex, "Imports point down only: see docs/architecture.md.");
  }),
);

export default defineConfig(
  { ignores: ["dist", "lib"] },
  js.configs.recommended,
  ts.configs.strict,
  {
    rules: {
      eqeqeq: "error",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
    },
  },
  { files: ["**/*.js"], rules: { "no-undef": "off" } },
  {
    files: ["src/**"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  {
    files: ["src/**"],
    ignores: ["src/excel/**"],
    rules: { "no-restricted-globals": ["error", "Office", "Excel", "CustomFunctions"] },
  },
  layering,
  forbidImports("hydraulics", "^(?!\\./)", "hydraulics/ imports nothing."),
);
