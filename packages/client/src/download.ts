import type { Call, Http } from "./http.js";
import { Patience } from "./patience.js";

/**
 * A response's body. One that the server offers in ranges is taken up again where it broke off; any
 * other then throws, so that a short file is never taken for a whole one.
 */
export async function* download(http: Http, call: Call): AsyncGenerator<Uint8Array<ArrayBuffer>> {
  const open = (headers = {}): Promise<Response> =>
    http.send({ ...call, headers }, async (response) => response);
  let response = await open();
  const etag = response.headers.get("accept-ranges") === "bytes" && response.headers.get("etag");
  const length = Number(response.headers.get("content-length") ?? Number.NaN);
  let patience = new Patience(http.retrySeconds, call.signal);
  let received = 0;
  for (;;) {
    const before = received;
    try {
      for await (const chunk of chunksOf(response)) {
        received += chunk.length;
        yield chunk;
      }
      return;
    } catch (cause) {
      if (etag && received === length) return;
      if (received > before) patience = new Patience(http.retrySeconds, call.signal);
      if (!etag || !(await patience.wait())) http.brokenOff(cause, call);
      response = await open({ range: `bytes=${received}-`, "if-range": etag });
      if (response.headers.get("content-range")?.startsWith(`bytes ${received}-`)) continue;
      await response.body?.cancel();
      http.brokenOff(cause, call);
    }
  }
}

/** Safari cannot iterate over a stream. */
async function* chunksOf({ body }: Response): AsyncGenerator<Uint8Array<ArrayBuffer>> {
  if (!body) return;
  const reader = body.getReader();
  try {
    for (let read = await reader.read(); !read.done; read = await reader.read()) yield read.value;
  } finally {
    await reader.cancel().catch(() => {});
  }
}
