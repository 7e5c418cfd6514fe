import type { DescribedContent } from "./contract.ts";

/** `Text/HTML; charset=x` is `text/html`. */
export const essenceOf = (mediaType: string): string => mediaType.split(";")[0]!.trim().toLowerCase();

/** Without `charset`, which says how a body is encoded and not what it is. */
function parametersOf(mediaType: string): string[] {
  const written = mediaType.toLowerCase().split(";").slice(1);
  return written.map((each) => each.replace(/[\s"]/g, "")).filter((each) => each && !each.startsWith("charset="));
}

/** How closely a described type or range fits a response's type: the higher the closer, and 0 if it does not. */
function closeness(described: string, actual: string): number {
  const [range, type] = [essenceOf(described), essenceOf(actual)];
  const [wanted, given] = [parametersOf(described), parametersOf(actual)];
  if (!wanted.every((parameter) => given.includes(parameter))) return 0;
  if (range === type) return 4 + wanted.length;
  if (range === "*/*") return 1;
  // `text/*`, or `application/*+json`.
  const [before, after] = range.split("*");
  if (after === undefined || !type.startsWith(before!) || !type.endsWith(after)) return 0;
  return after === "" ? 2 : 3;
}

export function closestContent(content: DescribedContent[], contentType: string): DescribedContent | undefined {
  const fitting = content.filter(({ mediaType }) => closeness(mediaType, contentType) > 0);
  return fitting.toSorted((a, b) => closeness(b.mediaType, contentType) - closeness(a.mediaType, contentType))[0];
}
