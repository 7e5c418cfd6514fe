// A longer message for reports. The error's own message stays what the code under test would see in production.

/** By brand, because the code that explains an error may hold another copy of this module. */
const EXPLANATION = Symbol.for("yamlsuite.explanation");

interface Explained {
  message: unknown;
  [EXPLANATION]?: { message: string; explanation: string };
}

export function withExplanation(error: Error, explanation: string): Error {
  return Object.defineProperty(error, EXPLANATION, { value: { message: error.message, explanation } });
}

/** Nothing, if the message has been changed since. */
export function explanationOf(error: Explained): string | undefined {
  const noted = error[EXPLANATION];
  return noted && noted.message === error.message ? noted.explanation : undefined;
}
