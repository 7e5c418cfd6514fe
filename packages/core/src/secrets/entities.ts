// Character references of HTML and XML, such as `&amp;`, `&#039;` and `&#x2F;`. A character has too many of them to
// list, so they are read from the text.

/** An ampersand, also as JSON and URLs escape it. The backslashes may be those of JSON that is shown in a page. */
const START = String.raw`\\{0,7}(?:&|\\u0026|%26)`;
const SEMICOLON = "(?:;|%3[Bb])";
const HASH = "(?:#|%23)";
const NAME = String.raw`[A-Za-z][A-Za-z\d]{1,31}`;
const BODY = String.raw`${HASH}[xX]([\da-fA-F]{1,8})|${HASH}(\d{1,8})|(${NAME})`;

/** A page that is escaped again has `&amp;lt;` for `<`. */
const DEEPEST_ESCAPING = 3;
const sourceFor = (repeats: string, body: string): string =>
  `${START}(?:amp${SEMICOLON}){${repeats}}(?:${body})${SEMICOLON}`;
const READERS = Array.from({ length: DEEPEST_ESCAPING }, (_, depth) => new RegExp(sourceFor(`${depth}`, BODY), "y"));

const mayHaveName = (character: string): boolean => !/^[a-z\d]$/i.test(character);

/** The source of a regular expression that finds the references that may stand for a character. */
export function entitySource(character: string): string {
  const code = character.codePointAt(0)!;
  const hex = code.toString(16).replace(/[a-f]/g, (digit) => `[${digit}${digit.toUpperCase()}]`);
  const numeric = `${HASH}(?:0{0,7}${code}|[xX]0{0,7}${hex})`;
  return sourceFor(`0,${DEEPEST_ESCAPING - 1}`, mayHaveName(character) ? `${numeric}|${NAME}` : numeric);
}

/** A quick test, which few texts pass. */
export const mayHoldEntity = (text: string): boolean => ["&", "\\u0026", "%26"].some((start) => text.includes(start));

export const LONGEST_ENTITY = 64;

const FIRST_CHARACTERS = new Set(["&", "\\", "%"]);
const UNFINISHED = new RegExp(String.raw`^(?:\\*(?:\\u[026]{0,3}|%2?)?|${START}[\w#%;]*)$`);

const XML_NAMES = new Map([
  ["amp", "&"],
  ["lt", "<"],
  ["gt", ">"],
  ["quot", '"'],
  ["apos", "'"],
]);

function standsFor([, hex, decimal, name = ""]: RegExpExecArray, character: string): boolean {
  if (hex !== undefined) return Number.parseInt(hex, 16) === character.codePointAt(0);
  if (decimal !== undefined) return Number(decimal) === character.codePointAt(0);
  if (name === "nbsp") return /\s/.test(character);
  const known = XML_NAMES.get(name);
  // HTML has over 2,000 more names. Each may stand for any character that can have one, which errs towards masking.
  return known === undefined ? mayHaveName(character) : known === character;
}

export const mayStartEntity = (text: string, offset: number): boolean => FIRST_CHARACTERS.has(text.charAt(offset));

/** Where each reference to `character` ends that starts at `offset`. `&amp;amp;` is one ampersand, or starts with one. */
export function entityEnds(text: string, offset: number, character: string): number[] {
  if (!mayStartEntity(text, offset)) return [];
  return READERS.flatMap((reader) => {
    reader.lastIndex = offset;
    const match = reader.exec(text);
    return match && standsFor(match, character) ? [reader.lastIndex] : [];
  });
}

/** Whether more text could complete a reference that starts at `offset`. */
export function isEntityOpen(text: string, offset: number): boolean {
  return mayStartEntity(text, offset) && text.length - offset < LONGEST_ENTITY && UNFINISHED.test(text.slice(offset));
}
