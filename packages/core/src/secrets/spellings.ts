// The ways in which a secret may be written. Encoders differ in which characters they escape, and are applied on top
// of each other, so each character has its own alternatives.

/** For each character in turn, the texts that it may be written as. The first is the character itself. */
export type Pattern = string[][];

/** A shorter piece of a secret says little about it, and turns up in other text by chance. */
export const SHORTEST_PIECE = 4;

const DEEPEST_ESCAPING = 3;

const NAMED_ESCAPES: Record<string, string> = { "\n": "n", "\r": "r", "\t": "t", "\b": "b", "\f": "f", "\v": "v" };
const QUOTED_IN_SHELL = [`'\\''`, `'"'"'`, "''"];

const hex = (code: number, digits: number): string => code.toString(16).padStart(digits, "0");
const octal = (byte: number): string => byte.toString(8).padStart(3, "0");
const bytesOf = (text: string): number[] => [...new TextEncoder().encode(text)];

function backslashEscapes(character: string): string[] {
  const code = character.codePointAt(0)!;
  const units = character.split("").map((unit) => hex(unit.charCodeAt(0), 4));
  const escapes = [
    `\\${NAMED_ESCAPES[character] ?? character}`,
    units.map((unit) => `\\u${unit}`).join(""),
    units.map((unit) => `\\u${unit.toUpperCase()}`).join(""),
    `\\u{${hex(code, 1)}}`,
  ];
  if (code < 256) escapes.push(`\\x${hex(code, 2)}`, `\\x${hex(code, 2).toUpperCase()}`);
  return escapes;
}

/** One escape for each byte of UTF-8, as `printf`, C, git and Python write them. */
function byteEscapes(character: string): string[] {
  const each = (escape: (byte: number) => string): string => bytesOf(character).map(escape).join("");
  return [
    each((byte) => `\\${octal(byte)}`),
    each((byte) => `\\0${octal(byte)}`),
    each((byte) => `\\x${hex(byte, 2)}`),
    each((byte) => `\\x${hex(byte, 2).toUpperCase()}`),
  ];
}

function percentEncoded(text: string): string[] {
  const encode = (character: string): string =>
    /^[a-z0-9]$/i.test(character)
      ? character
      : bytesOf(character)
          .map((byte) => `%${hex(byte, 2)}`)
          .join("");
  const lower = Array.from(text, encode).join("");
  return [lower, lower.replace(/%../g, (code) => code.toUpperCase())];
}

const escapedAgain = (text: string): string[] =>
  [/[\\"]/g, /[\\']/g, /\\/g].map((special) => text.replace(special, "\\$&"));

function spellingsOf(character: string): string[] {
  if (/^[a-z0-9]$/i.test(character)) return [character];
  const escapes = [...backslashEscapes(character), ...byteEscapes(character)];
  const once = [character, ...escapes, ...percentEncoded(character)];
  if (character === " ") once.push("+", "·");
  if (character === "'") once.push(...QUOTED_IN_SHELL);
  if (character === "\n") once.push("\r\n", "\\r\\n");
  // JSON in a URL, and a URL in a URL.
  const spellings = new Set([...once, ...once.flatMap(percentEncoded)]);
  // JSON inside JSON, inside a text that is printed.
  let layer = once;
  for (let depth = 0; depth < DEEPEST_ESCAPING; depth++) {
    layer = [...new Set(layer.flatMap(escapedAgain))];
    for (const text of layer) spellings.add(text);
  }
  return [...spellings];
}

const known = new Map<string, string[]>();

function cachedSpellings(character: string): string[] {
  if (!known.has(character)) known.set(character, spellingsOf(character));
  return known.get(character)!;
}

/** Whole, and at each of the three offsets that it may have in a longer text, without the characters that it shares. */
function base64Forms(secret: string): string[] {
  const binary = bytesOf(secret)
    .map((byte) => String.fromCharCode(byte))
    .join("");
  const inner = [0, 1, 2].map((offset) => {
    const encoded = btoa("\0".repeat(offset) + binary);
    return encoded.slice(Math.ceil((offset * 4) / 3), Math.floor(((offset + binary.length) * 4) / 3));
  });
  const whole = btoa(binary);
  return [whole, whole.replace(/=+$/, ""), ...inner].filter((form) => form.length >= SHORTEST_PIECE);
}

/** A URL has its host name in lower case, and in punycode. The secret may be the URL, the name or a part of the name. */
function hostForms(secret: string): string[] {
  const [, origin, path = ""] = /^(https?:\/\/[^/?#]+)(.*)$/i.exec(secret) ?? [];
  if (origin !== undefined) return URL.canParse(origin) ? [new URL(origin).origin + path] : [];
  const [, name = "", rest = ""] = /^([^\s/\\?#:@]+)([:/].*)?$/.exec(secret) ?? [];
  // The last label keeps digits from being read as an IP address.
  const url = `http://${name}.x`;
  if (name === "" || !URL.canParse(url)) return [];
  const hostname = new URL(url).hostname.slice(0, -".x".length);
  // In a longer label, punycode keeps the ASCII characters together, and codes the others at the label's end.
  const asciiPart = name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[^!-~]/g, "");
  return [hostname, asciiPart].filter((form) => form.length >= SHORTEST_PIECE).map((form) => form + rest);
}

export function patternsOf(secret: string): Pattern[] {
  // Lines are printed apart in diffs, and headers and shells drop the white space at the ends.
  const lines = secret.split(/[\r\n]+/).map((line) => line.trim());
  const texts = [secret, secret.trim(), ...lines.filter((line) => line.length >= SHORTEST_PIECE)];
  // JSON may be encoded as a whole, backslashes and all.
  const inJson = JSON.stringify(secret).slice(1, -1);
  const encoded = [secret, inJson].flatMap(base64Forms);
  const urlSafe = encoded.map((form) => form.replaceAll("+", "-").replaceAll("/", "_"));
  // This is the one HTML entity for ASCII letters, and PHP's `htmlentities` writes it.
  const withLigatures = texts.map((text) => text.replaceAll("fj", "&fjlig;"));
  const forms = new Set([...texts, inJson, ...withLigatures, ...hostForms(secret.trim()), ...encoded, ...urlSafe]);
  forms.delete("");
  return [...forms].map((form) => Array.from(form, cachedSpellings));
}
