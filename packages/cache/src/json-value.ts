function faultIn(value: unknown, path: string, parents: unknown[]): string | undefined {
  if (value === null || typeof value === "string" || typeof value === "boolean" || Number.isFinite(value))
    return undefined;
  if (typeof value === "number" || value === undefined) return `${path} is ${value}`;
  if (typeof value !== "object") return `${path} is a ${typeof value}`;
  if (parents.includes(value)) return `${path} is circular`;
  const list = Array.isArray(value);
  if (!list && Object.prototype.toString.call(value) !== "[object Object]")
    return `${path} is a ${value.constructor.name}`;
  parents.push(value);
  for (const [key, item] of list ? value.entries() : Object.entries(value)) {
    // JSON drops an undefined property, which then still reads as undefined. In an array it would become null.
    if (typeof item === "string" || (item === undefined && !list)) continue;
    const fault = faultIn(item, list ? `${path}[${key}]` : `${path}.${key}`, parents);
    if (fault) return fault;
  }
  parents.pop();
  return undefined;
}

/** `JSON.stringify`, except that it refuses what would read back as something else. */
export function toJson(key: string, value: unknown): string {
  const fault = faultIn(value, "value", []);
  if (!fault) return `${JSON.stringify(value)}\n`;
  throw new TypeError(`Cannot cache "${key}": ${fault}, which JSON cannot hold. Convert it to text or a number first.`);
}
