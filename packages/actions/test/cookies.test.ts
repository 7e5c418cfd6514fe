import { afterEach, expect, test, vi } from "vitest";
import { project, resultOf, serve } from "./support.ts";

afterEach(() => vi.useRealTimers());

async function browsing() {
  const { url, seen } = await serve((request, response) => {
    response.setHeader("set-cookie", request.headersDistinct["x-set"] ?? []).end();
  });
  const { request } = project();
  return {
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

test("a cookie with no Path belongs to the request's directory", async () => {
  const { set, sentTo } = await browsing();
  await set("a=1", "/my%20app/login");
  expect([await sentTo("/my%20app/x"), await sentTo("/")]).toEqual(["a=1", undefined]);
});

test("a cookie that only browsers refuse is kept, so that !absent cannot hold for it", async () => {
  const { set } = await browsing();
  expect(await set("a=1; SameSite=None")).toEqual({ a: "1" });
});
