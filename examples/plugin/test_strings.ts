import assert from "node:assert";
import { mark } from "yamlsuite";

export function testUpperCase(): void {
  assert("straße".toUpperCase() === "STRASSE");
}

export const testTurkishUpperCase = mark({ skip: "needs a locale" }, () => {
  assert("i".toUpperCase() === "İ");
});
