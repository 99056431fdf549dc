import type { Socket } from "node:net";
import type { FastifyInstance } from "fastify";

/**
 * Gives the function that stops a server once its requests in progress are done, or its patience
 * is. Must be called before the server listens.
 */
export function drainerOf(app: FastifyInstance, patienceSeconds: number): () => Promise<void> {
  const sockets = new Set<Socket>();
  app.server.on("connection", (socket) => {
    sockets.add(socket.once("close", () => sockets.delete(socket)));
  });
  const closeIdle = (): void => {
    app.server.closeIdleConnections();
    // Browsers open connections ahead of need, and Node counts those as busy.
    for (const socket of sockets) if (socket.bytesRead === 0) socket.destroy();
  };

  return async () => {
    // Repeated, because a connection that is busy now would be kept alive after its response.
    const closing = setInterval(closeIdle, 100);
    const giveUp = setTimeout(() => app.server.closeAllConnections(), patienceSeconds * 1000);
    try {
      await app.close();
    } finally {
      clearInterval(closing);
      clearTimeout(giveUp);
    }
  };
}
