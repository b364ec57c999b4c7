import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import sirv from "sirv";

const HOST = "127.0.0.1";
const server = createServer(
  sirv(fileURLToPath(new URL("../../dist/browser", import.meta.url)), { dev: true }),
);

server.on("listening", () => {
  const { port } = server.address() as AddressInfo;
  console.log(`Pipeloss is at http://localhost:${port}/ (Ctrl+C stops it)`);
});
server.once("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EADDRINUSE") throw error;
  server.listen(0, HOST);
});
server.listen(Number(process.env.PORT ?? 8080), HOST);
