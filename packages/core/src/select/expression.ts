import { UsageError } from "../model/problem.ts";

/** Evaluates a part of an expression, given a way to tell whether one word or phrase holds. */
type Test = (holds: (word: string) => boolean) => boolean;

export interface Expression {
  holds: Test;
  /** In lower case. `isNegated`: it stands under an odd number of `not`s. */
  words: { word: string; isNegated: boolean }[];
}

interface Token {
  kind: "(" | ")" | "and" | "or" | "not" | "word" | "end";
  text: string;
  at: number;
}

const TOKEN = /\s*(?:([()])|"([^"]*)"|'([^']*)'|(-)(?=\S)|([^\s()"'][^\s()]*)|(\S))/gy;

/** Parses the value of `-k` or `-m`: words and quoted phrases joined by `and`, `or`, `not` (or `-`) and brackets. */
export function parseExpression(text: string, flag: string): Expression {
  function refuse(at: number, what: string): never {
    const hint = 'Join words with and, or and not, and put quotes around a phrase: "two words" and not slow';
    throw new UsageError(`Bad ${flag} expression at column ${at + 1}: ${what}.`, {
      column: at + 1,
      source: text,
      hint,
    });
  }

  const tokens = [...text.matchAll(TOKEN)].map((match): Token => {
    const [whole, bracket, double, single, minus, word, stray] = match;
    const at = match.index + whole.length - whole.trimStart().length;
    if (stray) refuse(at, "this quote is never closed");
    if (bracket) return { kind: bracket as "(" | ")", text: bracket, at };
    if (minus) return { kind: "not", text: minus, at };
    if (word === "and" || word === "or" || word === "not") return { kind: word, text: word, at };
    return { kind: "word", text: word ?? double ?? single!, at };
  });
  if (tokens.length === 0) return { holds: () => true, words: [] };
  tokens.push({ kind: "end", text: "", at: text.trimEnd().length });

  const words: Expression["words"] = [];
  let isNegated = false;
  let position = 0;
  function accept(kind: Token["kind"]): boolean {
    if (tokens[position]!.kind !== kind) return false;
    position++;
    return true;
  }
  function expect(kind: Token["kind"], wanted: string): Token {
    const token = tokens[position]!;
    if (accept(kind)) return token;
    return refuse(token.at, `expected ${wanted}, but found ${token.kind === "end" ? "the end" : `"${token.text}"`}`);
  }

  function operand(): Test {
    if (accept("not")) {
      isNegated = !isNegated;
      const inner = operand();
      isNegated = !isNegated;
      return (holds) => !inner(holds);
    }
    if (accept("(")) {
      const inner = either();
      expect(")", '")"');
      return inner;
    }
    const word = expect("word", "a word").text.toLowerCase();
    words.push({ word, isNegated });
    return (holds) => holds(word);
  }
  function both(): Test {
    const parts = [operand()];
    while (accept("and")) parts.push(operand());
    return (holds) => parts.every((part) => part(holds));
  }
  function either(): Test {
    const parts = [both()];
    while (accept("or")) parts.push(both());
    return (holds) => parts.some((part) => part(holds));
  }

  const expression = either();
  expect("end", '"and" or "or"');
  return { holds: expression, words };
}
