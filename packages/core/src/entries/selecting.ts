// Matching cases to test types, and filtering them.
export { parseExpression } from "../select/expression.ts";
export { filterReason, hasFilters, type Filters } from "../select/filters.ts";
export {
  baseName,
  conditionsOf,
  explainUnmatched,
  matchTestType,
  shadows,
  takesEverything,
} from "../select/match-test-type.ts";
