import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { circularColumn } from "../../support/books.js";
import { repeatIn } from "../../support/effort.js";
import { reference } from "../../support/fixtures.js";
import { HOST_NAMES, rowsOf, useHosts } from "../../support/hosts.js";

const open = useHosts();
const CELLS = circularColumn(3);
const ORIGINAL = [CELLS.C2, CELLS.C3, CELLS.C4];
const EXACT = reference("friction").find(
  (row) => row.reynolds === 1e5 && row.relative_roughness === 1e-4,
).colebrook;

// By hand, C2 is 0.25/log(2.703e-5 + 5.166e-5)² = 0.01484, which is 19.8% under 0.01851.
const EXPLICIT = {
  A1: "Re",
  B1: "k/D",
  A2: 1e5,
  B2: 1e-4,
  C2: "=0.25/LOG10(B2/3.7+5.74/A2*0.9)^2",
  D2: "=0.25/LOG10(B2/3.7+5.74/A2^0.9)^2",
};

async function scanned(name, cells = CELLS) {
  const host = await open(name);
  await host.workbook.setIteration(true);
  await host.addSheet("Old", rowsOf(cells));
  await host.tab("Audit");
  await host.click("Scan workbook");
  return host;
}

const iterates = async ({ workbook }) => (await workbook.snapshot()).iterates;
const changeHost = ({ page }, change) => page.evaluate(change);

describe.each(HOST_NAMES)("in the %s host", (name) => {
  repeatIn(name)("loops are previewed, replaced and restored", async () => {
    const host = await scanned(name);
    await host.sees("Old!C2:C4");
    expect(await host.field("Shortest").isChecked()).toBe(true);
    await host.field("PIPE.COLEBROOK").check();
    await host.sees('=PIPE.COLEBROOK(A2,B2,"turbulent")');
    expect(await host.formulas("Old", "C2:C4")).toEqual(ORIGINAL);

    await host.click("Replace 3 cells");
    await host.sees("Replaced 3 cells.");
    await host.click("Turn iteration off");
    await host.sees("Iteration is off.");
    expect(await iterates(host)).toBe(false);
    await expect.poll(() => host.values("Old", "C2")).toEqual([[expect.closeTo(EXACT, 12)]]);

    await host.click("Restore 3 cells");
    await host.sees("Restored 3 cells.");
    expect([await host.formulas("Old", "C2:C4"), await iterates(host)]).toEqual([ORIGINAL, true]);
  });

  repeatIn(name)(
    "beside another loop it warns of the add-in's formula, applies what is ticked, and keeps iteration",
    async () => {
      const host = await scanned(name, {
        ...CELLS,
        F2: "=0.5*F2+1",
        G2: 0.02,
        H2: "=1/SQRT(G2)+2*LOG10(B2/3.7+2.51/A2/SQRT(G2))",
      });
      await host.field("PIPE.COLEBROOK").check();
      await host.sees("this workbook has other circular references");
      await host.field("Native formula").check();
      await host.sees("G2 is 0.02 and should be 0.0185139");
      await host.field("Old!C2:C4").uncheck();
      await host.field("Old!G2").check();
      await host.click("Replace 1 cell");
      await host.sees("Replaced 1 cell.");
      expect(await host.formulas("Old", "C2:C4")).toEqual(ORIGINAL);
      expect((await host.formulas("Old", "G2"))[0]).toMatch(/^=1\/\(4\*LOG10\(/);
      if (name === "browser")
        await expect.poll(() => host.values("Old", "G2")).toEqual([[expect.closeTo(EXACT, 11)]]);
      expect(await host.pane.getByText("Turn iteration off").count()).toBe(0);

      await host.click("Restore 1 cell");
      await host.sees("Restored 1 cell.");
      expect([await host.formulas("Old", "G2"), await host.values("Old", "G2")]).toEqual([
        [undefined],
        [[0.02]],
      ]);
    },
  );

  repeatIn(name)(
    "a mistaken formula leads the verdict, is shown, and is replaced only if ticked",
    async () => {
      const host = await scanned(name, EXPLICIT);
      await host.sees("1 of 2 friction factors is over 1% out; the worst is 19.8% low, at Old!C2.");
      await host.sees("Where it should be");
      expect(await host.field("Old!C2").isChecked()).toBe(false);
      expect(await host.pane.getByRole("button", { name: "Replace 0 cells" }).isDisabled()).toBe(
        true,
      );

      await host.click("Show Old!C2");
      await expect
        .poll(() => host.workbook.selection())
        .toMatchObject({ sheet: "Old", area: { top: 1, left: 2 } });

      await host.field("Native formula").check();
      await host.field("Old!C2").check();
      await host.click("Replace 1 cell");
      await host.sees("Replaced 1 cell.");
      await host.sees("2 friction factors are within 1% of Colebrook-White.");
      await host.click("Restore 1 cell");
      await host.sees("Restored 1 cell.");
      expect(await host.formulas("Old", "C2:D2")).toEqual([EXPLICIT.C2, EXPLICIT.D2]);
    },
  );

  repeatIn(name)("the audit is saved as a page", async () => {
    const host = await scanned(name, EXPLICIT);
    const [download] = await Promise.all([
      host.page.waitForEvent("download"),
      host.click("Save HTML report"),
    ]);
    expect(readFileSync(await download.path(), "utf8")).toMatch(/19\.8% low, at Old!C2[^]*<svg/);
  });

  repeatIn(name)(
    "a cell edited since the scan, or since it was replaced, is left alone",
    async () => {
      const host = await scanned(name);
      await host.sees("Old!C2:C4");
      await host.write("Old", "C3", [[0.03]]);
      await host.click("Replace 3 cells");
      await host.sees("Replaced 2 cells. Skipped Old!C3: changed or moved since the scan.");
      await host.write("Old", "C4", [[0.04]]);
      await host.click("Restore 2 cells");
      await host.sees("Restored 1 cell. Skipped Old!C4");
      expect([await host.formulas("Old", "C2"), await host.values("Old", "C3:C4")]).toEqual([
        [CELLS.C2],
        [[0.03], [0.04]],
      ]);
    },
  );
});

describe("the shortest form", () => {
  const LOSS = {
    ...{ A1: "Flow (L/s)", B1: "ID (mm)", C1: "Length (m)", D1: "Head loss (m)" },
    ...{ A2: 20, B2: 147.6, C2: 400, D2: "=4.727*C2*(A2/1000/150)^1.852/(B2/1000)^4.87" },
  };
  const namesIn = async ({ workbook }) => (await workbook.snapshot()).names.map(({ name }) => name);

  test.each(HOST_NAMES)(
    "%s: is PL.COLEBROOK, whose names are added only on replacing",
    async (name) => {
      const host = await scanned(name);
      await host.sees('=PL.COLEBROOK(A2,B2,"turbulent")');
      expect(await namesIn(host)).toEqual([]);
      await host.click("Replace 3 cells");
      await host.sees("Replaced 3 cells.");
      expect(await namesIn(host)).toContain("PL.COLEBROOK");
      await expect.poll(() => host.values("Old", "C2")).toEqual([[expect.closeTo(EXACT, 12)]]);
      await host.click("Restore 3 cells");
      await host.sees("Restored 3 cells.");
      expect(await host.formulas("Old", "C2:C4")).toEqual(ORIGINAL);
    },
  );

  test.each([
    [{ lacksLambda: true }, "so LET was used", /^=LET\(wall,/],
    [{ lacksLambda: true, lacksLet: true }, "so the long formula was used", /^=1\/\(4\*LOG10/],
  ])("in an Excel that %o is the next that it calculates", async (lacks, message, formula) => {
    const host = await scanned("excel");
    await host.page.evaluate((state) => Object.assign(window.host.state, state) && true, lacks);
    await host.click("Replace 3 cells");
    await host.sees(message);
    expect([await host.formulas("Old", "C2"), await namesIn(host)]).toEqual([
      [expect.stringMatching(formula)],
      [],
    ]);
  });

  test("a LET is calculated by the browser workbook, and restored", async () => {
    const host = await scanned("browser");
    await host.field("LET").check();
    await host.click("Replace 3 cells");
    await host.sees("3 friction factors are within 1%");
    expect(await host.formulas("Old", "C2")).toEqual([expect.stringMatching(/^=LET\(/)]);
    await expect.poll(() => host.values("Old", "C2")).toEqual([[expect.closeTo(EXACT, 11)]]);
    await host.click("Restore 3 cells");
    await host.sees("Restored 3 cells.");
  });

  test("a wrong loss leads the verdict, is never ticked, and needs no names", async () => {
    const host = await scanned("excel", LOSS);
    await host.sees("the worst is 55.7% low, at Old!D2: 1.401 m where it should be 3.163 m.");
    expect(await host.field("Old!D2").isChecked()).toBe(false);
    await host.field("Old!D2").check();
    await host.click("Replace 1 cell");
    await host.sees("1 head loss is within 1% of what Hazen-Williams gives");
    expect(await namesIn(host)).toEqual([]);
  });
});

test("a protected sheet is skipped", async () => {
  const host = await scanned("excel");
  await changeHost(host, () => void (window.host.state.sheets[1].isProtected = true));
  await host.click("Replace 3 cells");
  await host.sees("Replaced 0 cells. Skipped Old!C2:C4: the sheet is protected.");
  expect(await host.formulas("Old", "C2:C4")).toEqual(ORIGINAL);
});

test("a long scan can be cancelled, and then shows no verdict", async () => {
  const host = await scanned("excel", circularColumn(8000));
  await host.click("Cancel");
  await host.sees("The scan was cancelled.");
  expect(await host.pane.getByText("Old!C2").count()).toBe(0);
});

test("in manual calculation the user is told to calculate", async () => {
  const host = await open("excel", { saved: { calculationMode: "Manual" } });
  await host.addSheet("Old", rowsOf(CELLS));
  await host.tab("Audit");
  await host.click("Scan workbook");
  await host.click("Replace 3 cells");
  await host.sees("so the long formula was used. Calculation is manual: press F9");
});

test("progress is shown, and after a failure halfway Restore works in the reopened workbook", async () => {
  const cells = circularColumn(1500);
  const host = await open("excel");
  await host.addSheet("Old", rowsOf(cells));
  await host.tab("Audit");
  await host.pane.getByText("Scan workbook").waitFor();
  await changeHost(host, () => {
    window.activities = new Set();
    const note = () => window.activities.add(document.querySelector(".progress")?.textContent);
    new MutationObserver(note).observe(document.body, {
      subtree: true,
      childList: true,
      characterData: true,
    });
    window.host.state.writesLeft = 1;
  });
  await host.click("Scan workbook");
  // Trying a shorter form would use up the one write.
  await host.field("Native formula").check();
  await host.click("Replace 1,500 cells");
  await host.sees(
    "Replaced 1,000 cells. Then the workbook refused a change: The connection was lost.",
  );
  expect(await changeHost(host, () => [...window.activities])).toEqual(
    expect.arrayContaining(["Proving replacements", "Writing formulas"]),
  );

  const reopened = await open("excel", { saved: await changeHost(host, () => window.host.state) });
  await reopened.tab("Audit");
  await reopened.click("Restore");
  await reopened.sees("Restored 1,000 cells.");
  expect(await reopened.formulas("Old", "C2:C1501")).toEqual(
    rowsOf(cells)
      .slice(1)
      .map((row) => row[2]),
  );
});

describe("the stored record", () => {
  async function openWith(record) {
    const host = await open("excel", { saved: { settings: { "pipeloss.restore": record } } });
    await host.write("Sheet1", "C2", [
      ['=PIPE.COLEBROOK(A2,B2,"turbulent")'],
      ['=PIPE.COLEBROOK(A3, B3, "turbulent")'],
    ]);
    await host.tab("Audit");
    return host;
  }

  test("of version 1 restores", async () => {
    const host = await openWith(
      '{"version":1,"turnedIterationOff":true,"runs":[{"sheet":"Sheet1","row":1,"column":2,"count":2,"before":"=C2*$A$1","after":"=PIPE.COLEBROOK(A2,B2,\\"turbulent\\")"}]}',
    );
    await host.click("Restore 2 cells");
    await host.sees("Restored 2 cells.");
    expect([await host.formulas("Sheet1", "C2:C3"), await iterates(host)]).toEqual([
      ["=C2*$A$1", "=C3*$A$1"],
      true,
    ]);
  });

  test("of a later version is not touched", async () => {
    const host = await openWith('{"version":99}');
    await host.sees("comes from a newer Pipeloss");
    expect(await host.workbook.loadRecord("pipeloss.restore")).toBe('{"version":99}');
  });
});

test.each(HOST_NAMES)(
  "%s: a loop through a spill is found, and iteration stays on",
  async (name) => {
    const host = await open(name);
    await host.workbook.setIteration(true);
    await host.addSheet("Old", [[1, "=A1:A2*0.5"], [2]]);
    await expect.poll(() => host.values("Old", "B2")).toEqual([[1]]);
    await host.write("Old", "A1", [["=B2+1"]]);
    await host.tab("Audit");
    await host.click("Scan workbook");
    await host.sees("Old!A1");
    expect(await host.pane.getByRole("button", { name: "Turn iteration off" }).count()).toBe(0);
  },
);

test("a name's formula is understood in an Excel that writes a decimal comma", async () => {
  const names = [{ Name: "Rough", Formula: "=0.5*MAX(Old!$B$2,0.0002)" }];
  const host = await open("excel", { saved: { decimalSeparator: ",", names } });
  await host.addSheet(
    "Old",
    rowsOf({ A2: 1e5, B2: 1e-4, C2: "=(-2*LOG10(Rough/3.7+2.51/(A2*SQRT(C2))))^-2" }),
  );
  await host.tab("Audit");
  await host.click("Scan workbook");
  await host.field("PIPE.COLEBROOK").check();
  await host.sees("gives nonsense in Goal Seek and Data Tables, whose use Pipeloss cannot detect");
  await host.sees(`C2 after: ${EXACT.toPrecision(4)}`);
});
