/** How `!include` reads a file. */
export function formatOf(file: string): "yaml" | "json" | "json-lines" | "table" | "text" {
  if (/\.ya?ml$/i.test(file)) return "yaml";
  if (/\.json$/i.test(file)) return "json";
  if (/\.(jsonl|ndjson)$/i.test(file)) return "json-lines";
  return /\.[ct]sv$/i.test(file) ? "table" : "text";
}
