import { expect, test } from "vitest";
import { parseRedisUrl } from "../src/queue/redis-url.ts";

test.each(["rediss://db.test", "REDISS://db.test", "Rediss://db.test", " rediss://db.test\n", "rediss://db.test?tls="])(
  "%j means TLS, with the server's name",
  (url) => {
    expect(parseRedisUrl(url).options.tls).toEqual({ servername: "db.test" });
  },
);

test("an address is not sent as a server name", () => {
  expect(parseRedisUrl("rediss://[::1]:7000").options).toEqual({ host: "::1", port: 7000, db: 0, tls: {} });
});

test("credentials are decoded and left out of the label, and the query gives options", () => {
  expect(parseRedisUrl("redis://me:50%25%40@db.test:7000/3?family=6&db=4&connectionName=ci")).toEqual({
    options: { host: "db.test", port: 7000, db: 3, username: "me", password: "50%@", family: 6, connectionName: "ci" },
    label: "redis://db.test:7000/3",
  });
});

test.each([
  ["redis://:50%@db.test", "%25"],
  ["redis://%ff:a@db.test", "%25"],
  ["redis://db.test?db=first", "must be a number"],
  ["redis://db.test/first", "not a Redis URL"],
  ["https://db.test", "not a Redis URL"],
])("%s is refused", (url, reason) => {
  expect(() => parseRedisUrl(url)).toThrow(reason);
});
