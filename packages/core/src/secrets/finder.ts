import { SHORTEST_PIECE, type Pattern } from "./spellings.ts";

export type Span = [start: number, end: number];

/** What we, Node and assertion libraries put where they have cut a text. */
const CUT_MARK = String.raw`['"\x60]? ?(?:\.{3}|…) ?['"\x60]?`;
const CUT_HERE = new RegExp(CUT_MARK, "y");
const CUTS = new RegExp(CUT_MARK, "g");

/** What may interrupt a long secret: `base64` and terminals wrap their lines. */
const LINE_BREAKS = ["\n", "\r\n", "\\n", "\\r\\n"];
const SHORTEST_WRAPPED = 8;

/** How many characters of a pattern are looked for with a regular expression, and the most text that they can take. */
const LEAD = 3;
const LONGEST_LEAD = 150;

const escapeRegex = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");

interface Walk {
  /** Where the match ends, if there is one. A start that ends at a cut is one too. */
  end?: number;
  /** The text ended while the pattern could still go on. */
  isOpen: boolean;
}

/** Finds one pattern in texts. */
export class Finder {
  readonly #pattern: Pattern;
  readonly #lead: RegExp;
  readonly #breaks: string[];
  /** For a character of the text, the positions in the pattern that can start with it. */
  readonly #positions = new Map<string, Set<number>>();

  constructor(pattern: Pattern) {
    this.#pattern = pattern;
    this.#breaks = pattern.length >= SHORTEST_WRAPPED ? LINE_BREAKS : [];
    for (const [position, spellings] of pattern.entries()) {
      for (const first of spellings.map((spelling) => spelling.charAt(0))) {
        this.#positions.set(first, (this.#positions.get(first) ?? new Set<number>()).add(position));
      }
    }
    const anyOf = (texts: string[]): string => `(?:${texts.map(escapeRegex).join("|")})`;
    this.#lead = new RegExp(
      pattern
        .slice(0, LEAD)
        .map(anyOf)
        .join(`${anyOf(this.#breaks)}?`),
      "g",
    );
  }

  spans(text: string): Span[] {
    const spans: Span[] = [];
    for (const start of this.#starts(text)) {
      const { end } = this.#walk(text, start, 0);
      if (end !== undefined) spans.push([start, end]);
    }
    for (const cut of text.matchAll(CUTS)) {
      const rest = this.#restAt(text, cut.index + cut[0].length);
      if (rest) spans.push(rest);
    }
    return spans;
  }

  /** The first place from which more text could complete a match. */
  openFrom(text: string): number {
    const tail = Math.max(0, text.length - LONGEST_LEAD);
    const starts = this.#starts(text).filter((start) => start < tail);
    for (let start = tail; start < text.length; start++) {
      if (this.#positions.get(text.charAt(start))?.has(0)) starts.push(start);
    }
    return starts.find((start) => this.#walk(text, start, 0).isOpen) ?? text.length;
  }

  #starts(text: string): number[] {
    const starts: number[] = [];
    this.#lead.lastIndex = 0;
    for (let match = this.#lead.exec(text); match; match = this.#lead.exec(text)) {
      starts.push(match.index);
      this.#lead.lastIndex = match.index + 1;
    }
    return starts;
  }

  /** The end of a secret whose start was cut off. */
  #restAt(text: string, start: number): Span | undefined {
    for (const from of this.#positions.get(text.charAt(start)) ?? []) {
      if (from > this.#pattern.length - SHORTEST_PIECE) break;
      if (!this.#pattern[from]!.some((spelling) => text.startsWith(spelling, start))) continue;
      const { end } = this.#walk(text, start, from);
      if (end !== undefined) return [start, end];
    }
    return undefined;
  }

  /** Follows every reading at once, since one spelling may be the start of another. */
  #walk(text: string, start: number, from: number): Walk {
    const walk: Walk = { isOpen: false };
    const after = (offsets: number[], spellings: string[]): number[] => {
      const next = new Set<number>();
      for (const offset of offsets) {
        for (const spelling of spellings) {
          if (text.startsWith(spelling, offset)) next.add(offset + spelling.length);
          else if (offset + spelling.length > text.length && spelling.startsWith(text.slice(offset)))
            walk.isOpen = true;
        }
      }
      return [...next];
    };
    const isCut = (offset: number): boolean => {
      CUT_HERE.lastIndex = offset;
      return CUT_HERE.test(text);
    };
    let offsets = [start];
    for (let at = from; at < this.#pattern.length; at++) {
      if (at - from >= SHORTEST_PIECE) walk.end = offsets.find(isCut) ?? walk.end;
      if (at > from) offsets.push(...after(offsets, this.#breaks));
      offsets = after(offsets, this.#pattern[at]!);
      if (offsets.length === 0) return walk;
    }
    walk.end = Math.max(...offsets);
    return walk;
  }
}
