import { AtenClient } from "@aten-transit/client";
import { apiKey, askForKey } from "./key.js";

/** When the service wants a key, this asks for one and tries again. */
async function fetchWithKey(url: string, request: RequestInit): Promise<Response> {
  for (;;) {
    const key = apiKey.peek();
    const headers = new Headers(request.headers);
    if (key) headers.set("authorization", `Bearer ${key}`);
    // A job is cancelled as the page closes, so that request has to outlive it.
    const keepalive = request.method === "DELETE";
    const response = await fetch(url, { ...request, headers, keepalive });
    if (response.status !== 401) return response;
    if (key === apiKey.peek()) await askForKey();
  }
}

/**
 * The server that the page came from, under a proxy's prefix too. Someone is watching, so trouble
 * is shown at once and not waited out.
 */
export const aten = new AtenClient(new URL(".", location.href), {
  fetch: fetchWithKey,
  retrySeconds: 0,
});
