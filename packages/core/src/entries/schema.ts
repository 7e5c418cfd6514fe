// Checking a value against a JSON Schema. It loads Ajv.
export { compileSchema } from "../schema/compile.ts";
export { TooDeep } from "../schema/depth.ts";
export { compilePattern } from "../schema/patterns.ts";
export { schemasIn } from "../schema/schemas-in.ts";
