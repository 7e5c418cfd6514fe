import type { DataPath, Origin } from "./position.ts";

/** A mistake in what a user wrote, found by code that runs both when a file is read and when a step runs. */
export class BadValue extends Error {
  readonly hint: string;
  /** The way to the value, from its step or from the top of the config. */
  readonly path: DataPath;
  /** Where it is written, if the value itself knows. */
  readonly at: Origin | undefined;

  constructor(message: string, hint: string, where: DataPath | Origin = [], options?: ErrorOptions) {
    super(message, options);
    this.hint = hint;
    this.path = Array.isArray(where) ? where : [];
    this.at = Array.isArray(where) ? undefined : where;
  }
}
