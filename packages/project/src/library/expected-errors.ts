// `raises` returns the error that it expected, and a short test often returns that in turn.
const expected = new WeakSet<object>();

export function noteExpected(error: unknown): unknown {
  if (typeof error === "object" && error !== null) expected.add(error);
  return error;
}

export const wasExpected = (error: object): boolean => expected.has(error);
