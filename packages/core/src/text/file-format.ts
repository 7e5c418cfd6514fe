/** How `!include` reads a file. */
export function formatOf(file: string): "yaml" | "json" | "table" | "text" {
  if (/\.ya?ml$/i.test(file)) return "yaml";
  if (/\.json$/i.test(file)) return "json";
  return /\.[ct]sv$/i.test(file) ? "table" : "text";
}
