/** A tag that computes a value, which then stands wherever a `!ref` can. */
export interface TagDefinition {
  /** Without the `!`. */
  tag: string;
  summary: string;
  /** It is called once in each attempt for each place where the tag is written. References are filled in. */
  value(argument: unknown): unknown;
}
