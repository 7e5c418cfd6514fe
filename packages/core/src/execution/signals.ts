// Signals carry a `Symbol.for` brand, because the code that throws one may hold another copy of this module.
const SIGNAL = Symbol.for("yamlsuite.signal");

export type SignalKind = "skip" | "xfail" | "fail";

function raise(kind: SignalKind, message: string): never {
  throw Object.defineProperties(new Error(message), { name: { value: "Failed" }, [SIGNAL]: { value: kind } });
}

/** Ends the running test as skipped. */
export function skip(reason = ""): never {
  return raise("skip", reason);
}

/** Ends the running test as an expected failure. */
export function xfail(reason = ""): never {
  return raise("xfail", reason);
}

/** Fails the running test. Neither `$throws` nor `raises` takes this for the error it expects. */
export function fail(message = ""): never {
  return raise("fail", message);
}

export function signalOf(error: unknown): SignalKind | undefined {
  return typeof error === "object" && error !== null ? (error as { [SIGNAL]?: SignalKind })[SIGNAL] : undefined;
}
