// References as they are written.
import { BadValue } from "../model/bad-value.ts";
import type { Origin } from "../model/position.ts";
import type { Computed, Fill, Ref, Template } from "../model/template.ts";
import { wholeLabelOf } from "../text/label.ts";

const WORD = String.raw`[^\s.[\]{}"':,](?:[^.[\]{}"':,\n]*[^\s.[\]{}"':,])?`;
const NAME = new RegExp(`^${WORD}$`);
const PATH = new RegExp(String.raw`^${WORD}(?:\.${WORD}|\[\d+\])*$`);

/** Whether a reference could name it. A `$` starts the built-in names. */
export function isName(text: string): boolean {
  return NAME.test(text) && !text.startsWith("$");
}

/** `user.id`, `items.0` or `items[0]`. */
export function parseRef(text: string, at: Origin): Ref | undefined {
  if (!PATH.test(text)) return undefined;
  return { kind: "ref", path: text.replaceAll("]", "").split(/[.[]/) as Ref["path"], at };
}

export function parseFill(text: string, at: Origin): Fill {
  const parts: Fill["parts"] = [];
  let literal = "";
  for (const [piece, name] of text.matchAll(/\{\{|\}\}|\{([^{}]*)\}|[{}]|[^{}]+/g)) {
    const ref = name === undefined ? undefined : parseRef(name.trim(), at);
    if (ref) {
      if (literal) parts.push(literal);
      parts.push(ref);
      literal = "";
    } else if (piece === "{{" || piece === "}}") literal += piece[0];
    else if (!/^[{}]/.test(piece)) literal += piece;
    else {
      const message = `In this !fill, ${piece} is not a name in braces.`;
      throw new BadValue(message, "Write {name} for a value, and {{ or }} for a brace.", at);
    }
  }
  if (literal) parts.push(literal);
  return { kind: "fill", parts };
}

export const nameOf = ({ path }: Ref): string => path.join(".");

function writtenArgument(argument: Template): string {
  if (argument.kind !== "value")
    return refsIn(argument)
      .map((ref) => ` ${nameOf(ref)}`)
      .join("");
  return argument.value === null ? "" : ` ${wholeLabelOf(argument.value)}`;
}

/** The text of a `!fill`, `{name}` for a `!ref`, or `{!tag}`. */
export function writtenText(reference: Computed): string {
  if (reference.kind === "tag") return `{!${reference.tag}${writtenArgument(reference.argument)}}`;
  if (reference.kind === "ref") return `{${nameOf(reference)}}`;
  return reference.parts
    .map((part) => (typeof part === "string" ? part.replace(/[{}]/g, "$&$&") : writtenText(part)))
    .join("");
}

/** Without those inside a default, which count only when the default does. */
export function refsIn(template: Template | undefined): Ref[] {
  switch (template?.kind) {
    case "ref":
      return [template];
    case "fill":
      return template.parts.filter((part) => typeof part !== "string");
    case "tag":
      return refsIn(template.argument);
    case "list":
      return template.items.flatMap(refsIn);
    case "mapping":
      return template.entries.flatMap(([, item]) => refsIn(item));
    default:
      return [];
  }
}
