import { readTotals, type Histogram as Timings, type Usage } from "@aten-transit/jobs";
import type { FastifyReply, FastifyRequest } from "fastify";
import { AggregatorRegistry, collectDefaultMetrics, Histogram, Registry } from "prom-client";
import type { Context } from "./context.js";

/** A metric in prom-client's JSON form. */
interface Metric {
  name: string;
  help: string;
  type: "gauge" | "counter" | "histogram";
  aggregator: "first";
  values: { metricName?: string; labels: Record<string, string | number>; value: number }[];
}

/** One set for the process, however many servers it starts: they cannot be stopped. */
const processMetrics = new Registry();
collectDefaultMetrics({ register: processMetrics });

/** This process's own metrics, with those that the backend keeps for the whole service. */
export class Metrics {
  readonly #context: Context;
  readonly #requests = new Histogram({
    name: "aten_http_request_seconds",
    help: "Time to answer a request, by this process.",
    labelNames: ["method", "route", "status"],
    buckets: [0.005, 0.025, 0.1, 0.5, 2.5, 10, 60],
    registers: [],
  });

  constructor(context: Context) {
    this.#context = context;
  }

  observe({ method, routeOptions }: FastifyRequest, reply: FastifyReply): void {
    const labels = { method, route: routeOptions.url ?? "unknown", status: reply.statusCode };
    this.#requests.observe(labels, reply.elapsedTime / 1000);
  }

  /** Works while Redis is down, which is when it is most wanted. */
  async collect(): Promise<Registry> {
    const { service, downloads } = this.#context;
    const usage = await service.usage().catch(() => undefined);
    const figures = [
      metric("gauge", "storage_up", "1 if the storage answers.", usage ? 1 : 0),
      metric(
        "gauge",
        "downloads",
        "This process's downloads, as their limit counts them.",
        downloads.active,
      ),
      ...(usage ? serviceMetrics(usage) : []),
    ];
    const registry = Registry.merge([AggregatorRegistry.aggregate([figures]), processMetrics]);
    registry.registerMetric(this.#requests);
    return registry;
  }
}

function serviceMetrics(usage: Usage): Metric[] {
  const totals = readTotals(usage.counts);
  const tiles = { waiting: usage.waitingTiles, active: usage.activeTiles };
  const bytes = {
    used: usage.usedBytes,
    reserved: usage.reservedBytes,
    capacity: usage.capacityBytes,
  };
  return [
    metric("gauge", "queue_jobs", "Jobs that are queued or running.", usage.unfinishedJobs),
    metric("gauge", "queue_tiles", "Tiles in the queue.", labelled("state", tiles)),
    metric("gauge", "storage_bytes", "Room for networks and results.", labelled("kind", bytes)),
    metric("counter", "jobs_total", "Jobs that have ended.", labelled("status", totals.jobs)),
    metric("counter", "cells_total", "Cells computed and stored.", totals.cells),
    metric("counter", "tile_failures_total", "Failed attempts at a tile.", totals.tileFailures),
    histogram("job_seconds", "Time from submission to completion.", totals.jobSeconds),
    histogram("tile_seconds", "Time to compute a tile.", totals.tileSeconds),
  ];
}

function metric(
  type: Metric["type"],
  name: string,
  help: string,
  value: number | Metric["values"],
): Metric {
  const values = typeof value === "number" ? [{ labels: {}, value }] : value;
  return { name: `aten_${name}`, help, type, aggregator: "first", values };
}

function labelled(label: string, figures: Record<string, number>): Metric["values"] {
  return Object.entries(figures).map(([name, value]) => ({ labels: { [label]: name }, value }));
}

function histogram(name: string, help: string, { buckets, sum }: Timings): Metric {
  return metric("histogram", name, help, [
    ...buckets.map(({ upTo, count }) => ({
      metricName: `aten_${name}_bucket`,
      labels: { le: upTo === Infinity ? "+Inf" : upTo },
      value: count,
    })),
    { metricName: `aten_${name}_sum`, labels: {}, value: sum },
    { metricName: `aten_${name}_count`, labels: {}, value: buckets[buckets.length - 1].count },
  ]);
}
