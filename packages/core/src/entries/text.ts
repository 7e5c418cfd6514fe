// Wording, decoding and other work on text.
export { describePath } from "../expect/describe.ts";
export { DecodeError, checkFileSize, decodeText } from "../text/decode.ts";
export { commonPrefixLength, markTrailingSpaces, textAround } from "../text/difference.ts";
export { formatOf } from "../text/file-format.ts";
export { stableHash } from "../text/hash.ts";
export { labelOf } from "../text/label.ts";
export { didYouMean, nearest } from "../text/nearest.ts";
export { percentDecoded, pointerKeys, positionOf } from "../text/pointer.ts";
export { UniqueNames } from "../text/unique-names.ts";
export { cutMiddle, kindOf, messageOf, plural, quoteAll, quoteSome, showValue, showWhole } from "../text/wording.ts";
