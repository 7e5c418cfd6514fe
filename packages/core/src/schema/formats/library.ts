import { fullFormats, type FormatName } from "ajv-formats/dist/formats.js";

export type TextCheck = (text: string) => boolean;

/** The check that ajv-formats has for a format of strings. */
export function libraryCheck(name: FormatName): TextCheck {
  const format = fullFormats[name];
  return format instanceof RegExp ? (text) => format.test(text) : (format as TextCheck);
}
