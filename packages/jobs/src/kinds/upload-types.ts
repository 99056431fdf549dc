import { demandUpload } from "./demand-upload.js";
import { accessUpload, placesUpload, streetsUpload } from "./place-uploads.js";
import type { FileOptions, UploadKind } from "./upload.js";

/** Every type of upload besides networks, by the name that its keys in Redis carry. */
const UPLOAD_TYPES = {
  places: placesUpload,
  streets: streetsUpload,
  access: accessUpload,
  demand: demandUpload,
};

type Types = typeof UPLOAD_TYPES;
export type UploadType = keyof Types;

type Parts<Type extends UploadType> =
  Types[Type] extends UploadKind<infer Options, infer Value, infer Summary>
    ? { options: Options & FileOptions; value: Value; summary: Summary }
    : never;
export type UploadOptions<Type extends UploadType> = Parts<Type>["options"];
export type UploadValue<Type extends UploadType> = Parts<Type>["value"];
export type UploadSummary<Type extends UploadType> = Parts<Type>["summary"];

export function uploadKind(type: UploadType): UploadKind<object, unknown, object> {
  return UPLOAD_TYPES[type];
}
