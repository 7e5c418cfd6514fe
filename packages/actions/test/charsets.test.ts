import { expect, test } from "vitest";
import { interpretBody } from "../src/http/response-body.ts";

const JSON_TEXT = '{"a":"café"}';
const latin1 = (text) => Buffer.from(text, "latin1");
const littleEndian = (text) => Buffer.from(text, "utf16le");
const bigEndian = (text) => littleEndian(text).swap16();
const bodyOf = (type, bytes) => interpretBody({ bytes, isEncoded: false }, [["content-type", type]]).body;

test.each([
  ["", latin1(JSON_TEXT), '{"a":"caf\ufffd"}'],
  ["; charset=utf-8", latin1(JSON_TEXT), '{"a":"caf\ufffd"}'],
  ["; charset=utf8", latin1(JSON_TEXT), '{"a":"caf\ufffd"}'],
  ["; charset=unheard-of", latin1(JSON_TEXT), '{"a":"caf\ufffd"}'],
  ["; charset=us-ascii", latin1(JSON_TEXT), JSON_TEXT],
  ["; charset=shift_jis", latin1('["\xfd"]'), '["\ufffd"]'],
  ["; charset=utf-16", littleEndian('["\ud800"]'), '["\ufffd"]'],
  ["", bigEndian(`\ufeff${JSON_TEXT}`), JSON_TEXT],
])("JSON with bytes that are not valid stays text: %s %#", (parameter, bytes, text) => {
  expect(bodyOf(`application/json${parameter}`, bytes)).toBe(text);
});

test.each([
  ["iso-8859-1", latin1(JSON_TEXT)],
  ["us-ascii", latin1('{"a":"caf\\u00e9"}')],
  ["utf8mb4", Buffer.from(JSON_TEXT)],
  ["UTF-16", bigEndian(`\ufeff${JSON_TEXT}`)],
  ["utf-16", littleEndian(`\ufeff${JSON_TEXT}`)],
  ["utf-16", littleEndian(JSON_TEXT)],
  ["utf-16be", bigEndian(JSON_TEXT)],
])("JSON in %s is parsed: %#", (charset, bytes) => {
  expect(bodyOf(`application/json; charset=${charset}`, bytes)).toEqual({ a: "café" });
});

test("a replacement character that the server really sent is valid", () => {
  expect(bodyOf("application/json", Buffer.from('["\ufffd"]'))).toEqual(["\ufffd"]);
});

test.each([bigEndian, littleEndian])("text with no charset is read by its byte order mark: %#", (encode) => {
  expect(bodyOf("text/csv", encode("\ufeffé,😀"))).toBe("é,😀");
});
