import { expect, test } from "vitest";
import { evaluate } from "../../../src/functions/index.js";
import { block, check, figuresOf, network } from "../../support/jobs.js";

const ROWS = "\n50,70,1\n40,70,1";
const FIGURES = [
  [50, 70, 1],
  [40, 70, 1],
];

test.each([
  ["Stretch (m),ID (mm),Outflow (L/s)", "Stretch (m) = Length"],
  ["Length (m),Calibre (mm),Outflow (L/s)", "Calibre (mm) = Inside diameter"],
  ["Length (m),ID (mm),Water (L/s)", "Water (L/s) = Outflow"],
])(
  "under %s the one column that fits is read, with a doubt that its remedy settles",
  (head, columns) => {
    const answer = check(head + ROWS);
    expect([figuresOf(answer), answer.doubts]).toEqual([
      FIGURES,
      [expect.stringContaining(`"${columns}"`)],
    ]);
    const settled = check(head + ROWS, { inletPressure: "30m", columns });
    expect([figuresOf(settled), settled.doubts]).toEqual([FIGURES, []]);
  },
);

test("a table in another language is read by its units, with a doubt for each column", () => {
  const answer = check(`Pituus,Halkaisija,Virtaama\nm,mm,L/s${ROWS}`);
  expect([figuresOf(answer), answer.doubts.length]).toEqual([FIGURES, 3]);
});

test.each([
  ["two columns fit", "Stretch (m),ID (mm),Outflow (L/s),Peg (m)\n50,70,1,3"],
  ["it has no unit", `Stretch,ID (mm),Outflow (L/s)${ROWS}`],
  ["it is a nominal size", `Length (m),Nominal size (mm),Outflow (L/s)${ROWS}`],
  ["it is a result", `Head loss (m),ID (mm),Outflow (L/s)${ROWS}`],
])("nothing is guessed where %s", (_, table) =>
  expect(() => check(table)).toThrow(/no column is headed.*Columns setting/),
);

test("Run is a length where nothing else is", () => {
  const answer = check(`Run (m),ID (mm),Outflow (L/s)${ROWS}`);
  expect([figuresOf(answer), answer.doubts]).toEqual([FIGURES, []]);
});

test("an Outlet column of 1, 2, 3 is no flow, and a steady Discharge beside it is each outlet's", () => {
  const answer = check("Outlet,Length (m),ID (mm),Discharge (L/s)\n1,50,70,1\n2,40,70,1");
  expect([figuresOf(answer), answer.doubts]).toEqual([
    FIGURES,
    [expect.stringContaining("= Outflow")],
  ]);
});

const PLAIN_TUBE =
  "ID (mm),Spacing (m),Emitter flow (L/h),Rated pressure (bar),Exponent,Barb K,Length (m)";
const TUBE = "\n14.2,0.5,2,1,0.46,0.3,60";
const inletFlowOf = (sections, tube) => {
  const { zones, doubts } = block(sections, tube, { inletPressure: "12m" });
  return [zones[0].summary.inletFlow, zones[0].summary.minPressure, doubts];
};

test.each([
  "Inside diameter (mm),Dripper spacing (m),Discharge (L/h),Operating pressure (bar),Flow exponent,Kd,Run length (m)",
  "Diámetro interior (mm),Separación goteros (m),Caudal nominal (l/h),Presión de trabajo (bar),Exponente,Kd,Longitud (m)",
  "Diâmetro interno (mm),Distância entre gotejadores (m),Vazão (L/h),Pressão de operação (bar),Expoente,Kd,Comprimento (m)",
  "Diamètre intérieur (mm),Écartement (m),Débit (l/h),Pression de référence (bar),Exposant,Kd,Longueur (m)",
  "Innendurchmesser (mm),Tropfabstand (m),Nenndurchfluss (l/h),Arbeitsdruck (bar),Exponent,Kd,Länge (m)",
  "Diametro interno (mm),Distanza gocciolatori (m),Portata (l/h),Pressione di lavoro (bar),Esponente,Kd,Lunghezza (m)",
])("a data sheet headed %s is read, and Row spacing is a block's Length", (head) =>
  expect(inletFlowOf("Row spacing (m),ID (mm)\n3,44\n3,44", head + TUBE)).toEqual(
    inletFlowOf("Length (m),ID (mm)\n3,44\n3,44", PLAIN_TUBE + TUBE),
  ),
);

test("a Working pressure that is high for a dripper may be the tube's limit", () => {
  const tube = (PLAIN_TUBE + TUBE).replace("Rated", "Working").replace(",1,", ",2,");
  expect(inletFlowOf("Length (m),ID (mm)\n3,44", tube)[2]).toEqual([
    expect.stringContaining("high for a dripper"),
  ]);
});

const NODES = "Node,Elevation (m),Demand (L/s),Head (m)\n1,50,,52\n2,10,1,\n3,12,3,";
const flowsOf = ({ pipes }) => pipes.map(({ id, flow }) => [id, Math.round(1000 * flow)]);

test.each([
  ["Line,From,To", "a,1,2", "b,2,3", ["a", "b"]],
  ["From,To", "1,2", "2,3", ["1-2", "2-3"]],
  ["Rohr-Kennzahl,Alku,Loppu", "1,1,2", "2,2,3", ["1", "2"]],
  ["Link", "1 to 2", "2 to 3", ["1 to 2", "2 to 3"]],
])("pipes headed %s are named and joined", (head, first, second, [a, b]) => {
  const answer = network(`${head},Length (m),ID (mm)\n${first},90,80\n${second},90,80`, NODES);
  expect([flowsOf(answer), answer.doubts]).toEqual([
    [
      [a, 4],
      [b, 3],
    ],
    [],
  ]);
});

test("ends that were told are a doubt where a link's direction matters", () => {
  const pipes = "Pipe ID,Alku,Loppu,Length (m),ID (mm),Status\na,1,2,90,80,CV\nb,2,3,90,80,";
  expect(network(pipes, NODES).doubts).toHaveLength(2);
});

test("Altura beside Cota is the fixed head, and Size beside Pipe names the pipes", () => {
  const answer = network(
    "Pipe,From,To,Length (m),Size\na,1,2,90,PE100 PN10 DN90\nb,2,3,90,PE100 PN10 DN90",
    NODES.replace(/.*/, "Punto,Cota (m),Demanda (L/s),Altura (m)"),
  );
  expect([answer.nodes[0].head, answer.doubts]).toEqual([
    52,
    [expect.stringContaining("= Fixed head")],
  ]);
});

test.each([
  ["Material", "Cast iron", "", 1],
  ["Material", "Cast iron", "-", 0],
  ["Material", "PEHD", "", 0],
  ["Roughness (mm)", 0.5, "", 1],
  ["Roughness (mm)", 0.01, "", 0],
  ["C", 100, "", 1],
  ["C", 150, "", 0],
])(
  "a %s of %s over %j is %d doubts, in a submain and in a main",
  (heading, given, blank, count) => {
    const line = `Length (m),ID (mm),Outflow (L/s),${heading}\n50,81,1,${given}\n50,81,3,${blank}`;
    const pipes = `From,To,Length (m),ID (mm),${heading}\n1,2,50,81,${given}\n2,3,50,81,${blank}`;
    const doubts = Array(count).fill(expect.stringMatching(/row 3.*this is blank/));
    expect([check(line).doubts, network(pipes, NODES).doubts]).toEqual([doubts, doubts]);
  },
);

test("a suggestion is plausible, or absent", () => {
  const named = (pipe) => () => check(`Length (m),Pipe,Outflow (L/s)\n9,${pipe},1`);
  expect(named("PE100 PN10 DN64")).toThrow(/Did you mean "PE100 PN10 DN63"/);
  expect(named("PVC-U PN9 DN375")).toThrow(/catalogue. Give its bore/);
  expect(evaluate("FITTING", "Filter")[0][0].message).not.toContain("Did you mean");
  expect(evaluate("FITTING", "Gate vlave")[0][0].message).toContain('Did you mean "Gate valve"');
});

test.each([
  ["Fall (m)", 1],
  ["Rows", 4],
  ["Bends", 2],
  ["Trees per bay", 12],
])("a column of %s is not offered as an input that it is not", (heading, cell) => {
  const { doubts } = check(`Length (m),ID (mm),Outflow (L/s),${heading}\n50,70,1,${cell}`);
  expect(doubts).toEqual([expect.not.stringContaining(" = ")]);
});

test("a setting or a total under the columns of ends is no pipe", () => {
  const pipes = "From,To,Length (m),ID (mm)\n1,2,90,80\n2,3,90,80";
  const answer = network(`${pipes}\n\nMinimum pressure (m),45\nTotal length (m),180`, NODES);
  expect([answer.result, answer.pipes.length, answer.doubts]).toEqual(["fail", 2, []]);
});

test.each(["GPM per head", "Flow per head (gpm)"])(
  "%s beside Heads is each outlet's flow",
  (heading) => {
    const { zones, doubts } = check(`Length (ft),ID (in),Heads,${heading}\n40,2,3,4`);
    expect([zones[0].summary.inletFlow, doubts]).toEqual([expect.closeTo(12 * 6.309e-5, 7), []]);
  },
);
