import { basicAuthorization, type Pairs } from "@yamlsuite/core/actions";
import { BlockList, isIP } from "node:net";
import { Mistake } from "../fault.ts";
import { parseTarget, type Target } from "./target.ts";

// `URL` has already given an address its one spelling. A connection to 0.0.0.0 or :: stays on this machine too.
const LOOPBACK = /^(?:(?:.+\.)?localhost\.?|127(?:\.\d+){3}|0\.0\.0\.0|::1?|::ffff:7f[\da-f]{2}:[\da-f]+)$/;

function variable(name: string): string {
  return process.env[name.toLowerCase()] || process.env[name] || "";
}

function isInSubnet(address: string, entry: string): boolean {
  const [network = "", bits] = entry.split("/");
  const version = isIP(address);
  if (isIP(network) !== version) return false;
  const family = version === 4 ? "ipv4" : "ipv6";
  const allBits = version === 4 ? 32 : 128;
  const prefix = bits === undefined ? allBits : Number.parseInt(bits);
  if (!(prefix >= 0 && prefix <= allBits)) return false;
  const subnet = new BlockList();
  subnet.addSubnet(network, prefix, family);
  return subnet.check(address, family);
}

/** An entry of `NO_PROXY` is `*`, a domain with all below it, an address or a subnet, and may have a port. */
function isExempt({ hostname, port }: Target, entry: string): boolean {
  if (entry === "*") return true;
  const [, name = entry, onlyPort] = /^\[(.+)\](?::(\d+))?$/.exec(entry) ?? /^([^:]+):(\d+)$/.exec(entry) ?? [];
  if (onlyPort !== undefined && Number(onlyPort) !== port) return false;
  if (isIP(hostname)) return isInSubnet(hostname, name);
  const domain = name.replace(/^\*?\./, "");
  return hostname === domain || hostname.endsWith(`.${domain}`);
}

/** The proxy that the environment names for a target. */
export function proxyFor(target: Target): Target | undefined {
  if (LOOPBACK.test(target.hostname)) return undefined;
  const name = target.isSecure ? "HTTPS_PROXY" : "HTTP_PROXY";
  const url = variable(name);
  if (url === "") return undefined;
  const exemptions =
    variable("NO_PROXY")
      .toLowerCase()
      .match(/[^\s,]+/g) ?? [];
  if (exemptions.some((entry) => isExempt(target, entry))) return undefined;
  try {
    return parseTarget(url.includes("://") ? url : `http://${url}`);
  } catch {
    // The value is left out, since it may hold a password.
    throw new Mistake(`${name} is not a valid http or https URL. Correct it, or name the host in NO_PROXY`);
  }
}

export function proxyHeaders({ credentials }: Target): Pairs {
  return credentials ? [["proxy-authorization", basicAuthorization(credentials)]] : [];
}

/** Whether curl, left to itself, might use a proxy. */
export function isAnyProxySet(): boolean {
  return ["HTTP_PROXY", "HTTPS_PROXY", "ALL_PROXY"].some((name) => variable(name) !== "");
}
