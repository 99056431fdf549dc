const SAMPLES = 4;
const SAMPLE_BYTES = 512;

/** Compression must save at least this share of the sample. */
const LEAST_SAVING = 0.5;

/**
 * Tries a few short samples. Most travel times are noise to a compressor, and finding that out from
 * all of them would take several times as long as computing them did.
 */
export function isWorthCompressing(
  bytes: Uint8Array,
  compress: (bytes: Uint8Array) => Uint8Array,
): boolean {
  if (bytes.length <= 2 * SAMPLES * SAMPLE_BYTES) return true;
  const sample = new Uint8Array(SAMPLES * SAMPLE_BYTES);
  for (let index = 0; index < SAMPLES; index++) {
    const start = Math.floor(((index + 0.5) * bytes.length) / SAMPLES);
    sample.set(bytes.subarray(start, start + SAMPLE_BYTES), index * SAMPLE_BYTES);
  }
  return compress(sample).length <= sample.length * (1 - LEAST_SAVING);
}
