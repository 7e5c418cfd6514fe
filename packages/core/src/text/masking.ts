// Text is cut to size deep inside comparisons and error descriptions, and half a secret can no longer be recognised.
// So whatever cuts text first passes it through the mask that is in force.

export interface Mask {
  readonly isEmpty: boolean;
  text(text: string): string;
  data(value: unknown): unknown;
}

let inForce: Mask | undefined;

export function maskInForce(): Mask | undefined {
  return inForce?.isEmpty === false ? inForce : undefined;
}

export function masked(text: string): string {
  return maskInForce()?.text(text) ?? text;
}

/** From now on, this process masks text before `showValue`, `cutMiddle`, a diff or an excerpt cuts it. */
export function useMasker(mask: Mask | undefined): void {
  inForce = mask;
}

/** The same for one synchronous call. */
export function withMasker<T>(mask: Mask | undefined, call: () => T): T {
  const before = inForce;
  inForce = mask ?? before;
  try {
    return call();
  } finally {
    inForce = before;
  }
}
