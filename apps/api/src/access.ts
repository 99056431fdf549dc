import { createHash, timingSafeEqual } from "node:crypto";
import { lookup } from "node:dns/promises";
import { BlockList, isIP } from "node:net";
import { AtenError } from "@aten-transit/core";
import type { FastifyRequest } from "fastify";
import { HttpError } from "./problems.js";

/** The one owner of a service that has no keys. */
const EVERYONE = "public";

const LOOPBACK = new BlockList();
LOOPBACK.addSubnet("127.0.0.0", 8, "ipv4");
LOOPBACK.addAddress("::1", "ipv6");

/** Who may use the `/v1` routes, and whose networks and jobs they see. */
export class Access {
  readonly #keys: { digest: Buffer; owner: string }[];
  readonly #allowInsecure: boolean;
  readonly #origins: readonly string[];

  /** Pages from `origins` are trusted as the service's own is. */
  constructor(keys: readonly string[], allowInsecure: boolean, origins: readonly string[] = []) {
    this.#keys = keys.map(digestOf).map((digest) => ({
      digest,
      owner: digest.toString("hex", 0, 12),
    }));
    this.#allowInsecure = allowInsecure;
    this.#origins = origins;
  }

  get owners(): string[] {
    return this.#keys.length === 0 ? [EVERYONE] : this.#keys.map(({ owner }) => owner);
  }

  /** Throws `invalid_option` if listening there would open the service to other machines. */
  async checkHost(host: string): Promise<void> {
    if (this.#keys.length > 0 || this.#allowInsecure) return;
    const addresses = isIP(host) ? [{ address: host }] : await lookup(host, { all: true });
    if (addresses.length > 0 && addresses.every(({ address }) => isLoopback(address))) return;
    throw new AtenError(
      "invalid_option",
      `Listening on ${host} without keys would let anyone who can reach this machine use the ` +
        "service. Set ATEN_API_KEYS, or pass --allow-insecure.",
    );
  }

  /** The owner of the request's key, if it has one of ours. */
  keyHolder({ headers }: FastifyRequest): string | undefined {
    const given = /^Bearer +(\S+)$/i.exec(headers.authorization ?? "")?.[1];
    if (given === undefined) return undefined;
    // Digests are all of one length, and every one is compared, so the time tells nothing.
    const digest = digestOf(given);
    return this.#keys.filter((key) => timingSafeEqual(key.digest, digest))[0]?.owner;
  }

  /** The request's owner. Throws `unauthorized` or `forbidden`. */
  admit(request: FastifyRequest): string {
    if (this.#keys.length === 0) {
      if (!this.#allowInsecure) refuseOtherSites(request, this.#origins);
      return EVERYONE;
    }
    const owner = this.keyHolder(request);
    if (owner) return owner;
    throw new HttpError("unauthorized", "Send a valid API key as Authorization: Bearer KEY.");
  }
}

/** Loopback keeps out other machines, but not a web page that is open in a browser on this one. */
function refuseOtherSites(
  { hostname, method, headers }: FastifyRequest,
  origins: readonly string[],
): void {
  const host = hostname.replace(/^\[|\]$/g, "").toLowerCase();
  const isLocal = /^$|(^|\.)localhost$/.test(host) || isLoopback(host);
  const isForeignChange = headers["sec-fetch-site"] === "cross-site" && method !== "GET";
  const isListed = origins.includes("*") || origins.includes(headers.origin ?? "");
  if (isLocal && (!isForeignChange || isListed)) return;
  throw new HttpError(
    "forbidden",
    "Without keys the service answers only to localhost, and not to other sites' pages. " +
      "Set ATEN_API_KEYS, or start it with --allow-insecure.",
  );
}

function isLoopback(address: string): boolean {
  const family = isIP(address);
  return family !== 0 && LOOPBACK.check(address, family === 4 ? "ipv4" : "ipv6");
}

function digestOf(key: string): Buffer {
  return createHash("sha256").update(key).digest();
}
