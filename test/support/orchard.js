// An invented orchard of 3.04 ha, typed into the pane's form as a designer would.

/** 19 rows of 200 emitters at 2 L/h are 2.11 L/s, so a bore of 4.5 L/s runs two blocks at a time. */
export const BLOCKS = [
  {
    Rows: 19,
    "Row spacing": 4,
    "Row length": 100,
    "Main length": 60,
    levels: [21, 21.8, 20, 20.6],
  },
  { "Main length": 80, levels: [21.9, 22.9, 20.7, 21.5] },
  { "Main length": 80, levels: [23, 23.6, 21.6, 22.8] },
  { "Main length": 80, levels: [23.7, 23.2, 22.9, 22.1] },
];

export const DRIPLINE = {
  "Inside diameter": 14.2,
  "Emitter spacing": 0.5,
  "Emitter flow": 2,
  "Barb K": 0.3,
  "Compensates from": 10,
  "Max pressure": 35,
};

export const WATER = {
  "Ground level at pump": 20,
  "Depth to water": 18,
  "Max supply": 4.5,
  "Filter loss": 5,
  "Valve loss": 2,
  "Water need": 5,
  "Hours available": 12,
};

const LEVELS = ["First level", "Last level", "First end level", "Last end level"];

/** Gives how many fields it filled. */
export async function fill(host, { levels = [], ...answers }) {
  const all = [...Object.entries(answers), ...levels.map((level, at) => [LEVELS[at], level])];
  for (const [label, value] of all) await host.field(label).fill(String(value));
  return all.length;
}

export async function openForm(host) {
  await host.tab("Design");
  await host.pane.getByRole("button", { name: "New", exact: true }).click();
  await host.click(/^Block from dimensions/);
}

/** Leaves the form filled in, and gives how many fields that took. */
export async function typeOrchard(host) {
  await openForm(host);
  await host.pane.getByLabel("With pump and main").check();
  let typed = await fill(host, { "Design's name": "Orchard" });
  for (const [at, block] of BLOCKS.entries()) {
    if (at > 0) await host.click("Add a block");
    typed += await fill(host, block);
  }
  return typed + (await fill(host, { ...DRIPLINE, ...WATER }));
}
