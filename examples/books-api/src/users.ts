import { randomUUID, scryptSync, timingSafeEqual } from "node:crypto";
import { Refusal, requireText } from "./refusal.ts";

const users = new Map<string, { salt: string; hash: Buffer }>();
const namesByHeader = new Map<string | undefined, string>();

export function register(fields: Record<string, unknown>): { name: string } {
  const name = requireText(fields, "name");
  const password = requireText(fields, "password");
  if (users.has(name)) {
    throw new Refusal(409, "That name is taken.");
  }
  const salt = randomUUID();
  users.set(name, { salt, hash: scryptSync(password, salt, 32) });
  return { name };
}

export function logIn(fields: Record<string, unknown>): { token: string } {
  const name = requireText(fields, "name");
  const password = requireText(fields, "password");
  const user = users.get(name);
  if (!user || !timingSafeEqual(user.hash, scryptSync(password, user.salt, 32))) {
    throw new Refusal(401, "The name or the password is wrong.");
  }
  const token = randomUUID();
  namesByHeader.set(`Bearer ${token}`, name);
  return { token };
}

export function userOf(authorization: string | undefined): string {
  const name = namesByHeader.get(authorization);
  if (name === undefined) throw new Refusal(401, "Log in first.");
  return name;
}
