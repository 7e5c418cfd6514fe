import { messageOf } from "@yamlsuite/core/text";
import { codeOf } from "../fault.ts";

const CAUSES: Record<string, string> = {
  ECONNREFUSED: "the connection was refused",
  ECONNRESET: "the server closed the connection before its response was complete",
  EPIPE: "the server closed the connection while the request was being sent",
  ENOTFOUND: "the host is unknown",
  EAI_AGAIN: "the host's name could not be looked up",
  ETIMEDOUT: "the connection timed out",
  EHOSTUNREACH: "the host cannot be reached",
  ENETUNREACH: "the network cannot be reached",
  ENOENT: "there is no such socket",
};

const UNTRUSTED = /SELF_SIGNED|UNABLE_TO_VERIFY|UNABLE_TO_GET_ISSUER/;

/** The cause, on one line and with no full stop. */
export function describeNetworkError(error: unknown): string {
  // A host with several addresses fails with one error for each, and no message.
  if (error instanceof AggregateError) return describeNetworkError(error.errors[0]);
  const code = codeOf(error) ?? "";
  const message = messageOf(error).replace(/\s+/g, " ").trim();
  if (CAUSES[code]) return `${CAUSES[code]} (${code})`;
  if (UNTRUSTED.test(code)) return `the certificate is not trusted (${code}). Give its authority in tls.ca`;
  if (code.startsWith("HPE_")) return `the response is not valid HTTP (${message})`;
  if (/wrong version number|packet length too long/.test(message)) return "the server does not speak TLS. Try http://";
  // OpenSSL's messages are fields between colons, of which one is for people.
  const tlsReason = /:error:[\dA-F]+:[^:]*:[^:]*:([^:]+)/.exec(message)?.[1];
  return tlsReason ? `TLS failed (${tlsReason})` : message.replace(/[.:]$/, "");
}
