import { expect, test } from "vitest";
import { attempt, row } from "./fake-host.ts";

const config = 'http: {base_url: "http://host"}';
const fixtures = { api: { url: "http://other:81" }, location: "/next?a=1", query: "?a=1", place: "other:81" };
const run = (body) => attempt(row(body), { config, fixtures });

test.each([
  ["{api.url}{location}", /\{location\} makes.*percent-encodes.*"\/" became %2F[^]*!ref location.*!fill "\{link\}"/],
  ["{api.url}{query}", /\{query\} makes.*"\?" became %3F[^]*link: !fill "\{api.url\}\{query\}"/],
  ["http://{place}/a", /\{place\} makes.*":" became %3A/],
  ["http://a b/{location}", /must be a valid URL/],
])("%s is an error that says why", async (text, words) => {
  const { outcome, message, actions } = await run(`$http: !fill "${text}"`);
  expect([outcome, actions]).toEqual(["error", []]);
  expect(message).toMatch(words);
});

test.each([
  ["$http: !ref location", "http://host/next?a=1"],
  ['link: !fill "{api.url}{location}"\n$http: !fill "{link}"', "http://other:81/next?a=1"],
  [
    'link: !fill "{api.url}{saved}"\n$steps: [{$call: [a#b, /x], $expect: !save saved}, {$http: !fill "{link}"}]',
    "http://other:81/x",
  ],
  ['$http: !fill "{api.url}/files/{location}"', "http://other:81/files/%2Fnext%3Fa%3D1"],
])("%j works", async (body, url) => {
  expect((await run(body)).actions.at(-1).url).toBe(url);
});
