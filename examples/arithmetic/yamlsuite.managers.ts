import assert from "node:assert/strict";
import type { Handler } from "yamlsuite";

export const testAddition: Handler<{ x_add: number; y_add: number; answer: number }> = ({ testInfo }) => {
  assert.equal(testInfo.x_add + testInfo.y_add, testInfo.answer);
};

function factorial(n: number, largest: number): number {
  if (n > largest) throw new RangeError(`${n}! is too large`);
  return n <= 1 ? 1 : n * factorial(n - 1, largest);
}

export const testFactorial: Handler<{ factor_num: number; answer: number }, { largest: number }> = ({
  testInfo,
  testTypeVars,
}) => {
  assert.equal(factorial(testInfo.factor_num, testTypeVars.largest), testInfo.answer);
};
