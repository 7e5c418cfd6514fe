// Names below `localhost` are loopback by definition (RFC 6761), but not every system's resolver knows that.
import type { LookupAddress } from "node:dns";
import { isIP, type LookupFunction } from "node:net";

export const LOOPBACK_ADDRESSES = ["127.0.0.1", "::1"];

const BOTH_FAMILIES: LookupAddress[] = LOOPBACK_ADDRESSES.map((address) => ({ address, family: isIP(address) }));

/** Plain `localhost` is left to the system, so that it means the address that a server on `localhost` has taken. */
export function isLoopbackName(hostname: string): boolean {
  return hostname.endsWith(".localhost") || hostname.endsWith(".localhost.") || hostname === "localhost.";
}

const lookup: LookupFunction = (_hostname, _options, answer) => {
  // `tls.connect` is not ready for an answer until it has returned.
  void Promise.resolve().then(() => answer(null, BOTH_FAMILIES));
};

/** Options with which a socket tries each loopback address, and asks no resolver. */
export const TO_LOOPBACK = { lookup, autoSelectFamily: true };
