import { readFileSync } from "node:fs";
import { zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { evaluate, headLoss } from "../../../src/index.js";
import { check, figuresOf, opened } from "../../support/jobs.js";
import { xlsxOf } from "../../support/books.js";
import { column, fixture } from "../../support/fixtures.js";
import { times } from "../../support/random.js";

async function read(content, name = "t.csv") {
  const bytes = typeof content === "string" ? Buffer.from(content) : content;
  return check(await opened(bytes, undefined, name), { inletPressure: "100m" });
}

const HEAD = "Section,Length (m),Diameter (mm),Outflow (L/s)";
const BODY = "A,1100,100,2.5\nB,30,50,1";
const FIGURES = [
  [1100, 100, 2.5],
  [30, 50, 1],
];

test("three people's files are one submain", async () => {
  const [plain, ...others] = await Promise.all(
    ["", "-european", "-us"].map((kind) =>
      read(readFileSync(fixture(`tables/submain-30${kind}.csv`))),
    ),
  );
  expect(figuresOf(plain)).toHaveLength(30);
  for (const other of others) {
    expect(figuresOf(other)).toEqual(figuresOf(plain));
    other.zones[0].sections.forEach(({ pressure }, index) =>
      expect(pressure).toBeWithin(plain.zones[0].sections[index].pressure, 1e-8),
    );
    expect(other.doubts).toEqual([]);
  }
  expect(others[1].zones[0].sections[1].name).toBe("1-2");
});

describe("reads", () => {
  test.each(
    Object.entries({
      "titles, blank rows, totals and notes": `Block 4 submain\nBy the north fence,,rev 2\n\n${HEAD}\nA,1100,100,2.5\n\nB,30,50,1\nTotal,1130,,3.5\nNote: levels are from the survey of 2019`,
      "a table away from A1, in another order": `\n\n,,outflow_l/s,D [mm],Length_m\n,,2.5,100,1100\n,,1,50,30`,
      "a header over three lines": `,Pipe,Outside,Inside,Outlet\nSection,length,diameter,diameter,flow\n,(m),(mm),(mm),(L/s)\nA,1100,110,100,2.5\nB,30,63,50,1`,
      "a thousands comma, shown by a decimal point elsewhere": `${HEAD}\nA,"1,100",100,2.5\nB,30,50,1`,
      "a thousands point, shown by a decimal comma elsewhere": `${HEAD.replaceAll(",", ";")}\nA;1.100;100;2,5\nB;30,0;50,0;1,0`,
      "a thousands space, with tabs and old line ends": `${HEAD.replaceAll(",", "\t")}\rA\t1\u00a0100\t100\t2,5\rB\t30\t50\t1`,
      "units typed in the cells": `Length,Bore,Outflow\n1.1 km,100mm,150 L/min\n30 m,5 cm,1 l/s`,
      "flows through the sections": `Length (m),ID (mm),Flow (L/s)\n1100,100,3.5\n30,50,1`,
      "a header repeated at a page break": `${HEAD}\nA,1100,100,2.5\n${HEAD}\nB,30,50,1`,
      "a pipe that happens to be called Total": `${HEAD}\nA,1100,100,2.5\nTotal,30,50,1`,
      "a total with no label": `${HEAD}\n${BODY}\n,1130,,3.5`,
      "a total that sums the diameters too": `${HEAD}\n${BODY}\nTotal,1130,150,3.5`,
      "units in the headings and again under them": `${HEAD}\n,m,(mm),l/s\n${BODY}`,
      "one unit repeated under its heading": `${HEAD}\n,m,,\n${BODY}`,
      "the same, with no brackets": `Length_m,Diameter_mm,Outflow (L/s)\nm,mm,\n1100,100,2.5\n30,50,1`,
      "full-width brackets and digits": `Length（m）,Diameter（mm）,Outflow（L/s）\n１１００,100,２．５\n30,50,1`,
      "a symbol beside the name": `"Length, L (m)",Diameter D (mm),Outflow in L/s\n1100,100,2.5\n30,50,1`,
      "the same bore in two units": `Length (m),Diameter (mm),Diameter (in),Outflow (L/s)\n1100,100,3.94,2.5\n30,50,1.97,1`,
      "an inside diameter beside a plain one": `Length (m),Diameter (mm),Int. dia (mm),Outflow (L/s)\n1100,110,100,2.5\n30,63,50,1`,
      "chainage, as a surveyor writes it": `Chainage (m),Diameter (mm),Outflow (L/s)\n1+100,100,2.5\n1+130,50,1`,
      "distances from an inlet that is not at 0": `Distance (m),Diameter (mm),Outflow (L/s)\n400,,\n1500,100,2.5\n1530,50,1`,
      "a Length beside a Chainage": `Length (m),Chainage (m),Diameter (mm),Outflow (L/s)\n1100,0,100,2.5\n30,1100,50,1`,
      "a qualifier under its heading": `Length (m),Diameter (mm),Flow (L/s)\ncumulative,inside,per outlet\n1100,100,2.5\n1130,50,1`,
      "headings merged in a CSV file": `Pipe,,Outlet,\nLength (m),Diameter (mm),Level (m),Flow (L/s)\n1100,100,1,2.5\n30,50,1,1`,
      "a row of symbols, then one of units": `Length,Diameter,Outflow\nL,D,q\nm,mm,L/s\n1100,100,2.5\n30,50,1`,
      "a header in two languages": `Longitud (m),Diámetro (mm),Toma (L/s)\nLength (m),Diameter (mm),Outflow (L/s)\n1100,100,2.5\n30,50,1`,
      "a total above its rows": `${HEAD}\nTotal,1130,,3.5\n${BODY}`,
      "averages and labelled figures under it": `${HEAD}\n${BODY}\nAverage,565,,1.75\nTotal loss (m),3.2\n\nRevision,2`,
      "UTF-16": Buffer.from(`\uFEFF${HEAD}\r\n${BODY}`, "utf16le"),
      "numbers stored as text in a workbook": xlsxOf({
        S: {
          C3: "Length (m)",
          D3: "Diameter (mm)",
          E3: "Outflow (L/s)",
          C4: "1,100",
          D4: 100,
          E4: "2.5",
          C5: 30,
          D5: " 50",
          E5: 1,
        },
      }),
    }),
  )("%s", async (title, content) => {
    const result = await read(content);
    expect(figuresOf(result)).toEqual(FIGURES);
    // A pipe called Total could be a total that is out of date.
    expect(result.doubts).toHaveLength(title.endsWith("called Total") ? 1 : 0);
  });

  test("and lists what it passed over", async () => {
    const { notes } = await read(`${HEAD},Colour\nA,1100,100,2.5,blue\nTotal,1100`);
    expect(notes).toEqual([
      "Not used, as they are totals: row 3.",
      'Not used, as they hold no figures: "Colour".',
    ]);
  });

  test("and says when it has assumed an encoding", async () => {
    const { notes, zones } = await read(
      Buffer.from(`${HEAD}\nTron\xe7on \x80,1100,100,2.5`, "latin1"),
    );
    expect([zones[0].sections[0].name, notes]).toEqual([
      "Tronçon €",
      [expect.stringContaining("Windows-1252")],
    ]);
  });

  test("K as a loss coefficient, and k (mm) as a roughness", async () => {
    const { zones } = await read(`${HEAD},k (mm),K\nA,1100,100,2.5,0.6,2`);
    const pipe = { length: 1100, diameter: 0.1, roughness: 0.0006, minorK: 2 };
    expect(zones[0].sections[0].loss).toBeNear(headLoss(0.0025, pipe), 1e-12);
  });

  test("a zone named on a row of its own", async () => {
    const { zones } = await read(
      `Zone,${HEAD}\nNorth\n,A,1,100,2\nSouth,B,1,100,2\n,C,1,100,2\nSouth total,,2,,4`,
    );
    expect(zones.map(({ name, sections }) => [name, sections.length])).toEqual([
      ["North", 1],
      ["South", 2],
    ]);
  });

  test("a range whose blanks arrived as zeros", () => {
    const range = [
      ["Scheme", 0, 0, 0],
      ["Zone", "Length (m)", "Pipe", "Outflow (L/s)"],
      ["A", 10, "PE100 PN10 DN63", 1],
      [0, 10, "PE100 PN10 DN63", 1],
      [0, 0, 0, 0],
    ];
    expect(column(evaluate("SUBMAIN", range), "Flow")).toEqual(["", 2, 1, ""]);
  });
});

describe("refuses", () => {
  test.each([
    [
      `${HEAD}\nA,"1,100",100,2`,
      /t\.csv, row 2, column "Length \(m\)" \(cell B2\): "1,100" could be 1100 or 1\.1/,
    ],
    [
      `${HEAD}\nA,10.5,100,2\nB,"10,5",100,2`,
      /row 3.*different decimal mark from "10\.5" in row 2/,
    ],
    [`${HEAD}\nA,1,100,100,2.5`, /row 2: there are more values than headings/],
    [`${HEAD}\nA,25,100,2\nB,2S,100,2`, /cell B3.*"2S" is not a number/],
    [`${HEAD}\nA,25,100,2\nB,25,,2`, /cell C3.*blank/],
    [`${HEAD}\nA,25,100,2\nB,,100,`, /cell B3.*blank/],
    [`${HEAD}\nA,25,100,2\nB,tbc,tbc,tbc`, /row 3.*"tbc" is not a number/],
    [`${HEAD}\nA,25,100,-2`, /cell D2.*cannot be negative/],
    [`${HEAD}\n"A,25,100,2\nB,25,100,2`, /row 2: a quotation mark is not closed/],
    [`${HEAD},Elevation (m)\nA,25,100,2,5\nB,25,100,2,`, /cell E3.*blank/],
    [`${HEAD}\nA,25,100,2\nZone 2\nB,25,100,2`, /row 3: "Zone 2" seems to separate two zones/],
    [`${HEAD},Dia (mm)\nA,25,100,2,90`, /"Diameter \(mm\)" is the Diameter too/],
    [`Length,Diameter (mm),Outflow (L/s)\n25,100,2`, /column "Length".*has no unit/],
    [
      `Length (furlongs),Diameter (mm),Outflow (L/s)\n25,100,2`,
      /"furlongs" is not a unit of Length/,
    ],
    [
      `Length (m),Outside diameter (mm),Outflow (L/s)\n25,110,2`,
      /outside or nominal diameter is not a bore/,
    ],
    [`Length (m),Diameter (nominal) (mm),Outflow (L/s)\n25,110,2`, /not a bore/],
    [`,Nominal,\nLength (m),Diameter (mm),Outflow (L/s)\n25,110,2`, /not a bore/],
    [
      `Length (m),Diameter (mm),Flow (L/s)\n25,100,1\n25,100,2`,
      /row 3.*more than the flow in the section before/,
    ],
    [`${HEAD}\n,ft,mm,L/s\n${BODY}`, /cell B2.*this unit is not the heading's/],
    [`${HEAD}\n${BODY}\n,1130,,2`, /cell B4.*sum of the lengths above/],
    [`Length (m),Diameter (mm),Outflow (L/s)\n,outside,\n25,110,2`, /not a bore/],
    [`,Ø ext.,\nLongitud (m),Diámetro (mm),Caudal (L/s)\n25,110,2`, /not a bore/],
    [`Länge (m);Außendurchmesser (mm);Entnahme (L/s)\n25;110;2`, /Give its Wall or its SDR/],
    [
      `Length (m),Diameter (mm),Diameter (in),Outflow (L/s)\n25,57,2,2`,
      /Diameter too, and they differ/,
    ],
    [
      `Distance (m),Diameter (mm),Outflow (L/s)\n50,70,1\n50,70,1`,
      /row 3.*no further from the inlet/,
    ],
    [`${HEAD},Units\nA,25,100,2,m3/h`, /does not agree with "Outflow \(L\/s\)"/],
    [`${HEAD},Status\nA,25,100,2,Open\nB,25,100,2,closed`, /row 3.*this section is closed/],
    [`${HEAD},Roughness (mm),C\nA,25,100,2,0.1,140`, /a pipe has only one/],
    [`Length (m),Diameter (mm),Outflow (lts)\n25,100,2`, /"lts" is not a unit/],
    [`${HEAD}\n${BODY}\n\nTrough by the shed,,,2`, /cell B5.*blank/],
    [`${HEAD}\n${BODY}\nS3,,,about 3`, /row 4/],
    [`${HEAD},,${HEAD}\nA,25,100,2,,B,25,100,2`, /two tables stand side by side/],
    [HEAD, /no sections under the header/],
    ["", /no column is headed "Length"/],
    [Buffer.from([0xd0, 0xcf, 0x11, 0xe0]), /old \.xls workbook, or one encrypted/],
    [Buffer.from("PK\x03\x04broken"), /damaged/],
  ])("%j", async (content, message) => {
    await expect(read(content)).rejects.toThrow(message);
  });

  test("what is past its limits", async () => {
    await expect(read([HEAD, ...times(100_001, () => "A,1,100,0.001")].join("\n"))).rejects.toThrow(
      /limit is 100,000 sections/,
    );
    await expect(read(Buffer.alloc(51 * 2 ** 20, "1"))).rejects.toThrow(/limit of 50 MB/);
    await expect(
      read(zipSync({ big: new Uint8Array(151 * 2 ** 20) }, { level: 1 })),
    ).rejects.toThrow(/unzipped workbook is over/);
  });

  test("a formula with no saved value", async () => {
    const book = xlsxOf({
      S: { A1: "Length (m)", B1: "Diameter (mm)", C1: "Outflow (L/s)", A2: 5, B2: 100, C2: "=1+1" },
    });
    await expect(read(book, "b.xlsx")).rejects.toThrow(/b\.xlsx, sheet "S", row 2.*no saved value/);
  });
});
