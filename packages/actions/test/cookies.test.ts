import { afterEach, expect, test, vi } from "vitest";
import { project, resultOf, serve } from "./support.ts";

afterEach(() => vi.useRealTimers());

async function browsing() {
  const { url, seen } = await serve((request, response) => {
    response.setHeader("set-cookie", request.headersDistinct["x-set"] ?? []).end();
  });
  const { request, host } = project();
  const warnings = [];
  Object.assign(host, { warn: ({ message }) => warnings.push(message) });
  return {
    warnings,
    set: async (line, path = "/") => (await resultOf(request(url + path, { headers: [["x-set", line]] }))).cookies,
    async sentTo(path = "/") {
      await resultOf(request(url + path));
      return seen.at(-1).headers.cookie?.[0];
    },
  };
}

const passSeconds = (seconds) => vi.setSystemTime(Date.now() + seconds * 1000);

test("Max-Age counts from when the cookie was set, where tough-cookie counts from its last use", async () => {
  const { set, sentTo } = await browsing();
  await set("a=1; Max-Age=100; Expires=Fri, 01 Jan 2100 00:00:00 GMT");
  await set("b=1; Max-Age=100");
  await set("c=1; Max-Age=99999999999999999999; Expires=Thu, 01 Jan 1970 00:00:00 GMT");
  passSeconds(60);
  expect(await sentTo()).toBe("a=1; b=1; c=1");
  await set("b=2; Max-Age=100");
  passSeconds(60);
  expect(await sentTo()).toBe("b=2; c=1");
  expect(await set("c=; Max-Age=-1")).toEqual({ b: "2" });
});

test.each([
  ["/my%20app", "/my%20app/x", "a=1"],
  ["/my%20app", "/my app", "a=1"],
  ["/caf%C3%A9", "/café/x?q=%", "a=1"],
  ["/a%2Fb", "/a%2Fb/%zz", "a=1"],
  ["/a%2Fb", "/a/b", undefined],
  ["/my app", "/my%20app", undefined],
  ["/admin", "/%61dmin", undefined],
])("Path=%s is compared with %s as it is sent, where tough-cookie decodes it", async (path, requested, sent) => {
  const { set, sentTo } = await browsing();
  await set(`a=1; Path=${path}`);
  expect(await sentTo(requested)).toBe(sent);
});

test("a cookie with no Path, or one too long to count, belongs to the request's directory", async () => {
  const { set, sentTo } = await browsing();
  await set("a=1", "/my%20app/login");
  await set(`b=1; Path=/${"p".repeat(1024)}`, "/my%20app/login");
  expect([await sentTo("/my%20app/x"), await sentTo("/")]).toEqual(["a=1; b=1", undefined]);
});

test.each([
  ["a", "1; SameSite=None", "SameSite=None without Secure"],
  ["a", "1; partitioned", "Partitioned without Secure"],
  ["a", "é".repeat(2048), "more than 4096 bytes"],
  ["__Http-a", "1; Secure", "needs Secure and HttpOnly"],
  ["__Host-Http-a", "1; Secure; Path=/", "needs Secure and HttpOnly"],
])("a cookie that a browser refuses and tough-cookie takes is refused: %#", async (name, rest, reason) => {
  const { set, sentTo, warnings } = await browsing();
  expect([await set(`${name}=${rest}`), await sentTo()]).toEqual([{}, undefined]);
  expect(warnings).toEqual([expect.stringMatching(`"${name}" from 127.0.0.1 is refused.*${reason}`)]);
});

test("a refused cookie does not log out, and those within the rules are kept", async () => {
  const { set, warnings } = await browsing();
  await set("a=1; SameSite=None; Partitioned; Secure");
  await set("__Http-b=1; Secure; HttpOnly");
  await set(`c=${"x".repeat(4095)}`);
  expect(warnings).toEqual([]);
  expect(Object.keys(await set("a=; Max-Age=0; SameSite=None"))).toEqual(["a", "__Http-b", "c"]);
});
