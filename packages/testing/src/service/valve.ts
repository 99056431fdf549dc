import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";

const HOST = "127.0.0.1";

/**
 * A relay in front of one of our servers, which can hold back what a client sends. It stops a
 * worker at a chosen command, so that a test of "in mid-job" does not depend on timing.
 */
export class Valve {
  readonly #server = createServer({ allowHalfOpen: true }, (client) => this.#relay(client)).unref();
  readonly #target: number;
  readonly #links = new Set<[client: Socket, server: Socket]>();
  #trigger: { pattern: RegExp; resolve(): void } | undefined;
  /** While it is shut: what has been held back, and where each piece was going. */
  #held: [Socket, Buffer][] | undefined;

  private constructor(target: number) {
    this.#target = target;
  }

  static async before(port: number): Promise<Valve> {
    const valve = new Valve(port);
    await once(valve.#server.listen(0, HOST), "listening");
    return valve;
  }

  get url(): string {
    return `redis://${HOST}:${(this.#server.address() as AddressInfo).port}`;
  }

  /** Resolves when a client sends something that matches. That, and all after it, is held back. */
  shutAt(pattern: RegExp): Promise<void> {
    return new Promise((resolve) => {
      this.#trigger = { pattern, resolve };
    });
  }

  open(): void {
    for (const [server, bytes] of this.#held ?? []) server.write(bytes);
    this.#held = undefined;
  }

  /** Drops the present connections without telling their clients, as a NAT does. New ones work. */
  silence(): void {
    for (const [client, server] of this.#links) {
      client.removeAllListeners("data").resume();
      server.unpipe(client).removeAllListeners("close").destroy();
    }
    this.#links.clear();
    this.#held = undefined;
  }

  #relay(client: Socket): void {
    const server = connect(this.#target, HOST).setNoDelay();
    for (const socket of [client, server]) {
      socket.on("error", () => {}).on("close", () => [client.destroy(), server.destroy()]);
    }
    this.#links.add([client, server]);
    server.pipe(client.setNoDelay());
    client.on("end", () => server.end());
    client.on("data", (bytes: Buffer) => {
      if (this.#trigger?.pattern.test(bytes.toString("latin1"))) {
        this.#trigger.resolve();
        this.#trigger = undefined;
        this.#held = [];
      }
      if (this.#held) this.#held.push([server, bytes]);
      else server.write(bytes);
    });
  }
}
