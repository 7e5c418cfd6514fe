import { isNumeric } from "../numbers/exact-number.ts";

const isContainer = (value: unknown): value is object =>
  typeof value === "object" && value !== null && !isNumeric(value) && !ArrayBuffer.isView(value);

/** The members that these keys lead to, in any letter case. */
export function membersAt(value: unknown, path: readonly string[]): unknown[] {
  const [key, ...below] = path;
  if (key === undefined) return [value];
  if (!isContainer(value)) return [];
  const fitting = Object.entries(value).filter(([name]) => name.toLowerCase() === key.toLowerCase());
  return fitting.flatMap(([, member]) => membersAt(member, below));
}

/** Every text and number in a value, as text. The value may hold itself. */
export function textsIn(value: unknown): string[] {
  const texts: string[] = [];
  const reached = new Set([value]);
  for (const each of reached) {
    if (typeof each === "string" || isNumeric(each)) texts.push(String(each));
    else if (isContainer(each)) for (const member of Object.values(each)) reached.add(member);
  }
  return texts;
}
