import type { Origin } from "./position.ts";

/** `!ref user.id`, or one `{user.id}` of a `!fill`. */
export interface Ref {
  kind: "ref";
  /** A name, and then the members to take from its value. */
  path: [name: string, ...members: string[]];
  fallback?: Template;
  at: Origin;
}

export interface Fill {
  kind: "fill";
  parts: (string | Ref)[];
}

/** A plugin's tag, such as `!base64 text`. */
export interface Tag {
  kind: "tag";
  tag: string;
  argument: Template;
  at: Origin;
}

/** What has a value only when its step runs. */
export type Computed = Ref | Fill | Tag;

/** A value that may hold references. A part that holds none, and no such `number`, is one `value`, however large it is. */
export type Template =
  | { kind: "value"; value: unknown }
  /** A number whose digits a double would not keep, such as `1.0`. */
  | { kind: "number"; digits: string }
  | { kind: "list"; items: Template[] }
  | { kind: "mapping"; entries: [string, Template][] }
  | Computed;

/** Keys with their values, as a row, a step or the `vars` setting has them. */
export interface Variables {
  /** Every key. A reference stands here as the text that it was written as. */
  data: Record<string, unknown>;
  /** The keys of `data` that hold references. */
  references?: [key: string, Template][];
}

export function isComputed<Part extends { kind: string }>(part: Part): part is Part & Computed {
  return part.kind === "ref" || part.kind === "fill" || part.kind === "tag";
}
