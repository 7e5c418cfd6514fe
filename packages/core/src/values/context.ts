// What is known of a value from where it stands, which the value itself does not show.
import type { DataPath } from "../model/position.ts";

export interface Facts {
  /** It was parsed from JSON text, so a number's digits are all that was sent. Its members inherit this. */
  isJson?: boolean;
  /** It is a header, whose text may spell a number. The items of a repeated one inherit this. */
  isHeader?: boolean;
  /** It is the list of a query's matches, which is there even if nothing was found. */
  isMatchList?: boolean;
  /** It is a number whatever the system does, as a status is. */
  isNeverText?: boolean;
  /** The bytes that it was decoded from. */
  bytes?: Uint8Array;
  /** What to call it if `--update` must not write it, such as "a cookie". Its members inherit this. */
  neverWritten?: string;
}

export interface ValueContext extends Facts {
  path: DataPath;
  /** It is inside a `!like`. */
  isLoose: boolean;
}

export const TOP: ValueContext = { path: [], isLoose: false };

export interface MemberNotes {
  /** Its keys are in lower case, and may be named in any case. */
  ignoresCase?: boolean;
  factsOf(key: string): Facts | undefined;
}

/** By identity, so that notes follow a value through queries and references, and user code never sees them. */
const NOTES = new WeakMap<object, MemberNotes>();

export function noteMembers(owner: object, notes: MemberNotes): void {
  NOTES.set(owner, notes);
}

export const notesOf = (owner: object): MemberNotes | undefined => NOTES.get(owner);

/** The key under which `owner` would have the member that is written so. */
export function ownSpelling(owner: object, key: string): string {
  return NOTES.get(owner)?.ignoresCase ? key.toLowerCase() : key;
}

export function contextOfItem(
  { path, isLoose, isJson, isHeader, neverWritten }: ValueContext,
  at: number,
): ValueContext {
  return { path: [...path, at], isLoose, isJson, isHeader, neverWritten };
}

export function contextOfMember(context: ValueContext, owner: object, key: string | number): ValueContext {
  if (typeof key === "number") return contextOfItem(context, key);
  const { path, isLoose, isJson, neverWritten } = context;
  const facts = NOTES.get(owner)?.factsOf(ownSpelling(owner, key));
  return { path: [...path, key], isLoose, isJson, neverWritten, ...facts };
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** The bytes of a text that decoding has damaged. Different bytes give that same text. */
export function bytesLostIn(value: unknown, { bytes }: Facts): Uint8Array | undefined {
  const isDamaged = bytes !== undefined && typeof value === "string" && value.includes("\ufffd") && !isUtf8(bytes);
  return isDamaged ? Uint8Array.from(bytes) : undefined;
}

/** Whether its CRLF line ends were made LF, so that a search for a CR would find none. */
export function hasFoldedLines(text: string, { bytes }: Facts): boolean {
  return bytes !== undefined && !text.includes("\r\n") && bytes.some((byte, at) => byte === 13 && bytes[at + 1] === 10);
}

export const FOLDED_LINES = "Its CRLF line ends were made LF: compare them with !!binary.";
