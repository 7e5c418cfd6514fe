import { expect, test } from "vitest";
import { Masker } from "../src/secrets/masker.ts";

const SECRET = `&QX<'ö"/😀\\ZJ&`;
const each = (pattern, write) => (text) => text.replace(pattern, (character) => write(character));
const code = (character) => character.codePointAt(0);
const NAMES = { "&": "amp", "<": "lt", "'": "apos", '"': "quot", ö: "ouml", "/": "sol", "\\": "bsol" };
const named = each(/[&<'"ö/\\]/g, (character) => `&${NAMES[character]};`);
const bytes = (write) => each(/[^A-Z]/gu, (character) => [...Buffer.from(character)].map(write).join(""));

test.each([
  ["names", named],
  ["upper-case names", (text) => named(text).replace(/&(amp|lt|quot);/g, (name) => name.toUpperCase())],
  ["decimal", each(/[^A-Z]/gu, (character) => `&#${code(character)};`)],
  ["padded decimal", each(/[^A-Z]/gu, (character) => `&#0${code(character)};`)],
  ["hex, letters too", each(/./gu, (character) => `&#x${code(character).toString(16)};`)],
  ["upper-case hex", each(/[^A-Z]/gu, (character) => `&#X00${code(character).toString(16).toUpperCase()};`)],
  ["HTML escaped three times", (text) => named(named(named(text)))],
  ["JSON in HTML", (text) => named(JSON.stringify(text).slice(1, -1))],
  [
    "JSON in HTML that keeps backslashes",
    (text) => named(JSON.stringify(text).slice(1, -1)).replaceAll("&bsol;", "\\"),
  ],
  ["HTML in JSON", (text) => named(text).replaceAll("&", "\\u0026")],
  ["HTML in a URL", (text) => encodeURIComponent(named(text))],
  ["printf's octal", bytes((byte) => `\\0${byte.toString(8).padStart(3, "0")}`)],
  ["C's octal", bytes((byte) => `\\${byte.toString(8).padStart(3, "0")}`)],
  ["hex bytes", bytes((byte) => `\\x${byte.toString(16)}`)],
])("a secret is masked in %s, also in a stream", (_name, encode) => {
  const masker = new Masker([SECRET]);
  const text = `a &lt; ${encode(SECRET)} b`;
  expect(masker.text(text)).toBe("a &lt; *** b");
  const stream = masker.stream();
  expect(text.split("").reduce((shown, unit) => shown + stream.write(unit), "") + stream.end()).toBe("a &lt; *** b");
});

test("an entity for another character is no match", () => {
  const text = "ab&lt;cd ab&#39;cd a&ouml;&amp;cd ab&nbsp;cd";
  expect(new Masker(["ab&cd"]).text(text)).toBe(text);
});

test("the ligature that PHP writes for fj is masked", () => {
  expect(new Masker(["QXfjZJ"]).text("QX&fjlig;ZJ")).toBe("***");
});

test.each([
  ["QXZJ&amp;KW…", "***…"],
  ["QXZJ&am…", "***&am…"],
  ["…&amp;KWVQ", "…***"],
  ["…mp;KWVQ", "…mp;***"],
])("the piece %s that a cut has left is masked", (text, shown) => {
  expect(new Masker(["QXZJ&KWVQ"]).text(text)).toBe(shown);
});

test.each([
  ["TeNant7", "http://TeNant7.shop.test/", "http://***.shop.test/"],
  ["TeNant7", "http://api-TeNant7.shop.test/", "http://api-***.shop.test/"],
  ["Bücher", "http://Bücher.test/", "http://***.test/"],
  ["Пароль", "http://Пароль.test/", "http://***.test/"],
  ["Bücher", "http://api-Bücher.test/", expect.stringMatching(/^http:\/\/xn--api-\*\*\*-\w+\.test\/$/)],
  ["Shop.Test:8080", "http://Shop.Test:8080/", "http://***/"],
  ["HTTPS://Shop.Test:443/Hook/Key", "HTTPS://Shop.Test:443/Hook/Key", "***"],
])("%s is masked in the URL that %s becomes", (secret, url, shown) => {
  expect(new Masker([secret]).text(new URL(url).href)).toEqual(shown);
});

test("a secret that cannot be a host name keeps its letter case", () => {
  expect(new Masker(["Open Sesame", "1234"]).text("open sesame 0.0.4.210")).toBe("open sesame 0.0.4.210");
});
