// Which file may import which. docs/architecture.md explains the layers.

const JOBS = ["jobs", "compare", "audit"];
const HOSTS = ["excel", "browser", "cli"];

/** From the ground up. A folder imports from its own layer and from those before it. */
const LAYERS = [
  ["cells", "units", "hydraulics"],
  ["engine"],
  ["catalogue"],
  ["tables"],
  ["workbook", "formulas", "files", "reports"],
  ["read"],
  ["present"],
  JOBS,
  ["functions"],
  ["sheets"],
  ["taskpane"],
  HOSTS,
];

const within = (folders) => `^src/(${folders.join("|")})/`;
const rule = (name, from, to) => ({ name, severity: "error", from, to });

export default {
  forbidden: [
    ...LAYERS.map((layer, level) =>
      rule(
        "imports-point-down",
        { path: within(layer) },
        { path: "^src/", pathNot: within(LAYERS.slice(0, level + 1).flat()) },
      ),
    ),
    rule(
      "every-folder-has-a-layer",
      { path: "^src/[^/]+/", pathNot: within(LAYERS.flat()) },
      { path: "^src/" },
    ),
    rule("jobs-stand-apart", { path: within(JOBS) }, { path: within(JOBS), pathNot: "^src/$1/" }),
    rule("jobs-stand-apart", { path: "^src/jobs/" }, { path: "^src/jobs/(?!inputs\\.ts)" }),
    rule(
      "hosts-stand-apart",
      { path: within(HOSTS) },
      { path: within(HOSTS), pathNot: "^src/$1/" },
    ),
    rule("hydraulics-stands-alone", { path: "^src/hydraulics/" }, { pathNot: "^src/hydraulics/" }),
    rule(
      "the-engine-knows-no-cell",
      { path: "^src/engine/" },
      { pathNot: "^src/(engine/|hydraulics/|cells/groups\\.ts)|/quickselect/" },
    ),
    rule("no-cycle-of-files", {}, { circular: true }),
  ],
  options: {
    // Imports of types count too.
    tsPreCompilationDeps: true,
    doNotFollow: { path: "node_modules" },
  },
};
