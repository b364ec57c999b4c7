import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, test } from "vitest";
import { ROOT } from "../support/fixtures.js";

test("the server behind npm start prints an address that serves the workbook", async () => {
  const server = spawn(process.execPath, ["--import", "tsx", "src/browser/serve.ts"], {
    cwd: ROOT,
    env: { ...process.env, PORT: "0" },
  });
  try {
    const [, port] = /http:\/\/localhost:(\d+)\//.exec(
      (await once(server.stdout, "data")).toString(),
    );
    expect(await (await fetch(`http://127.0.0.1:${port}/`)).text()).toContain(
      "<title>Pipeloss workbook</title>",
    );
  } finally {
    server.kill();
  }
});
