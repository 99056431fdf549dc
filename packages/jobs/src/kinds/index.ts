import { accessibility } from "./accessibility.js";
import { assignment } from "./assignment.js";
import type { Kind } from "./kind.js";
import { matrix } from "./matrix.js";
import { ranking } from "./ranking.js";

/** Every kind of job, by the name that its stored records carry. */
const KINDS = { matrix, accessibility, assignment, ranking };

type Kinds = typeof KINDS;
export type KindName = keyof Kinds;
export type RequestOf<Name extends KindName> = Parameters<Kinds[Name]["check"]>[0];
export type DocumentOf<Name extends KindName> = Kinds[Name] extends {
  combine(...args: never[]): infer Result;
}
  ? Result
  : never;

export function kindNamed(name = "matrix"): Kind {
  if (Object.hasOwn(KINDS, name)) return KINDS[name as KindName] as Kind;
  throw new Error(`This release has no kind of job called ${name}. Upgrade the workers.`);
}
