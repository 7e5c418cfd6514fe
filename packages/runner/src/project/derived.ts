export { DerivedStore, digestOf, fileDigest } from "@yamlsuite/cache/internal";
