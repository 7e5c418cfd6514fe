// Checking values against many schemas that refer to each other. It loads Ajv.
export { SchemaSet, type KeywordFault } from "../schema/schema-set.ts";
