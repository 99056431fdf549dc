import { findWalks, type Matrix, type MatrixMeasure } from "@aten-transit/core";
import { creditFor, placesIn } from "@aten-transit/core/places";
import { warningIfEmpty } from "../empty-matrix.js";
import type * as Flags from "../flags.js";
import { localBlocks } from "../local-blocks.js";
import { planMatrixFile, writeMatrixFile } from "../matrix-file.js";
import { choosePairs } from "../name-lists.js";
import { openNetwork, openScenario } from "../open-network.js";
import { openPlaces } from "../open-places.js";
import { Progress, showPhase } from "../progress.js";
import { fetchMatrix } from "../remote-matrix.js";
import { uploadPlaces } from "../remote-places.js";
import { connect } from "../server.js";
import { checkTimetable, timetableOptions } from "../timetable-question.js";
import { isStandardOutput } from "../write-output.js";

type MatrixFlags = Flags.ReadFlags &
  Flags.JourneyFlags &
  Flags.ScenarioFlags &
  Flags.TimetableFlags &
  Flags.PairFlags &
  Flags.PlaceFlags &
  Flags.FileFlags &
  Flags.MeasuresFlag & { server?: string; threads?: number };

export async function matrix(source: string, flags: MatrixFlags): Promise<void> {
  const { wait, transferPenalty, minTransfer, maxTime, by, measures = ["seconds"] } = flags;
  const timetable = timetableOptions(flags, "matrix");
  const api = flags.server === undefined ? undefined : connect(flags.server);
  const file = planMatrixFile(source, flags, () => measures);
  const network = await openNetwork(source, flags);
  const { scenario, changed } = await openScenario(network, flags);
  checkTimetable(changed, flags);
  const places = await openPlaces(flags);
  const pairs = await choosePairs(changed, flags, places && placesIn(places));
  const progress = new Progress({ ...flags, printsResult: isStandardOutput(file.output) });

  if (api) {
    const origins = flags.origins && pairs.origins;
    const destinations = flags.destinations && pairs.destinations;
    const journeys = { wait, transferPenalty, minTransfer, maxTime, by, ...timetable };
    const request = {
      origins,
      destinations,
      measures,
      scenario,
      ...journeys,
      ...(await uploadPlaces(api, flags)),
    };
    return fetchMatrix(api, network, request, file, progress);
  }

  if (places) showPhase("finding walks", flags);
  const walks = places && findWalks(changed, places);
  const compute = localBlocks(changed, flags);
  const checked = warningIfEmpty(flags);
  const blocks = (layers: readonly string[]): AsyncIterable<Matrix> => {
    const options = {
      ...pairs,
      walks,
      measures: layers as MatrixMeasure[],
      maxTime,
      by,
      ...timetable,
    };
    return progress.track(layers.join(","), checked(compute(options)), pairs.origins.length);
  };
  const attribution = creditFor(network, places?.streets);
  await writeMatrixFile(file, changed, { ...pairs, blocks }, { walks, attribution });
}
