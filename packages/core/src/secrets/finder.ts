import { LONGEST_ENTITY, entityEnds, entitySource, isEntityOpen, mayHoldEntity, mayStartEntity } from "./entities.ts";
import { SHORTEST_PIECE, type Pattern } from "./spellings.ts";

export type Span = [start: number, end: number];

/** What we, Node and assertion libraries put where they have cut a text. */
const CUT_MARK = String.raw`['"\x60]? ?(?:\.{3}|…) ?['"\x60]?`;
/** A cut may fall inside an escape or an entity, and leave a piece of it on either side. */
const CUT_HERE = new RegExp(String.raw`(?:[&%\\][\w#]{0,10})?${CUT_MARK}`, "y");
const CUTS = new RegExp(String.raw`${CUT_MARK}(?=([\w#]{0,10};)?)`, "g");

/** What may interrupt a long secret: `base64` and terminals wrap their lines. */
const LINE_BREAKS = ["\n", "\r\n", "\\n", "\\r\\n"];
const SHORTEST_WRAPPED = 8;

/** How many characters of a pattern are looked for with a regular expression, and the most text that they can take. */
const LEAD = 3;
const LONGEST_LEAD = LEAD * (LONGEST_ENTITY + 8);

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
  /** Several times slower, so it is only for texts that need it. */
  readonly #leadWithEntities: RegExp;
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
    const leadOf = (sourceOf: (spellings: string[]) => string): RegExp =>
      new RegExp(
        pattern
          .slice(0, LEAD)
          .map(sourceOf)
          .join(`${anyOf(this.#breaks)}?`),
        "g",
      );
    this.#lead = leadOf(anyOf);
    this.#leadWithEntities = leadOf((spellings) => `(?:${anyOf(spellings)}|${entitySource(spellings[0] ?? "")})`);
  }

  spans(text: string): Span[] {
    const spans: Span[] = [];
    for (const start of this.#starts(text)) {
      const { end } = this.#walk(text, start, 0);
      if (end !== undefined) spans.push([start, end]);
    }
    for (const cut of text.matchAll(CUTS)) {
      const start = cut.index + cut[0].length;
      const rest = this.#restAt(text, start) ?? (cut[1] && this.#restAt(text, start + cut[1].length));
      if (rest) spans.push(rest);
    }
    return spans;
  }

  /** The first place from which more text could complete a match. */
  openFrom(text: string): number {
    const tail = Math.max(0, text.length - LONGEST_LEAD);
    const starts = this.#starts(text).filter((start) => start < tail);
    for (let start = tail; start < text.length; start++) {
      if (this.#positions.get(text.charAt(start))?.has(0) || mayStartEntity(text, start)) starts.push(start);
    }
    return starts.find((start) => this.#walk(text, start, 0).isOpen) ?? text.length;
  }

  #starts(text: string): number[] {
    const starts: number[] = [];
    const lead = mayHoldEntity(text) ? this.#leadWithEntities : this.#lead;
    lead.lastIndex = 0;
    for (let match = lead.exec(text); match; match = lead.exec(text)) {
      starts.push(match.index);
      lead.lastIndex = match.index + 1;
    }
    return starts;
  }

  /** The end of a secret whose start was cut off. */
  #restAt(text: string, start: number): Span | undefined {
    const positions = mayStartEntity(text, start) ? this.#pattern.keys() : this.#positions.get(text.charAt(start));
    for (const from of positions ?? []) {
      if (from > this.#pattern.length - SHORTEST_PIECE) break;
      const isSpelled = this.#pattern[from]!.some((spelling) => text.startsWith(spelling, start));
      if (!isSpelled && !mayStartEntity(text, start)) continue;
      const { end } = this.#walk(text, start, from);
      if (end !== undefined) return [start, end];
    }
    return undefined;
  }

  /** Follows every reading at once, since one spelling may be the start of another. */
  #walk(text: string, start: number, from: number): Walk {
    const walk: Walk = { isOpen: false };
    const after = (offsets: number[], spellings: string[], character?: string): number[] => {
      const next = new Set<number>();
      for (const offset of offsets) {
        for (const spelling of spellings) {
          if (text.startsWith(spelling, offset)) next.add(offset + spelling.length);
          else if (offset + spelling.length > text.length && spelling.startsWith(text.slice(offset)))
            walk.isOpen = true;
        }
        if (character === undefined) continue;
        for (const end of entityEnds(text, offset, character)) next.add(end);
        walk.isOpen ||= isEntityOpen(text, offset);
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
      const spellings = this.#pattern[at]!;
      offsets = after(offsets, spellings, spellings[0]);
      if (offsets.length === 0) return walk;
    }
    walk.end = Math.max(...offsets);
    return walk;
  }
}
