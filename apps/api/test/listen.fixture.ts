import { createServer } from "node:http";
import { onTestFinished } from "vitest";

/** A server on loopback that lasts as long as the test. Gives its URL. */
export async function listen(answer) {
  const server = createServer(answer);
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}
