// Masking secrets in text and in records.
export { Masker, type MaskStream } from "../secrets/masker.ts";
export { useMasker } from "../text/masking.ts";
