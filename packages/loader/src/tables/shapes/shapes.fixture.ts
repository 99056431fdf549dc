import { expand, shortestPath } from "@aten-transit/core";
import { networkOf } from "../../inputs.fixture.js";

/** `seconds/transfers` of the journey between two stations. */
export async function journey(content, from, to, options) {
  const found = shortestPath(expand(await networkOf(content, options)), from, to);
  return found && `${found.seconds}/${found.transfers}`;
}

// Two lines with a code for each at Bay, where they cross.
export const NAMES = "r1,Ash\nr2,Bay\nr3,Cove\nr4,Dale\nb1,Elm\nb2,Bay\nb3,Fen\n";
export const CODED = "Red,r1,r2,2\nRed,r2,r3,3\nRed,r3,r4,1\nBlue,b1,b2,4\nBlue,b2,b3,2\n";
