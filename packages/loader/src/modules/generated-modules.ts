// Small ES modules that stand between an importer and something that Node would not let it import.
import { RUNTIME } from "../runtime/runtime-name.ts";

const PREFIX = "data:text/javascript,/*yamlsuite*/";

/** Without a name of its own, generated code would count as the file that it stands for, in coverage and in stacks. */
const OWN_NAME = "\n//# sourceURL=yamlsuite:generated";

const quote = JSON.stringify;

/** Node can load such a URL with no hook at all. */
export function urlOfSource(source: string): string {
  return PREFIX + encodeURIComponent(source);
}

export function sourceOfUrl(url: string): string | undefined {
  return url.startsWith(PREFIX) ? decodeURIComponent(url.slice(PREFIX.length)) : undefined;
}

/**
 * Offers these names, and a default, from what `require` gives for a file. `asWritten` treats the file as the ES module
 * that it was compiled from: its default is its `export default`, and its `export let` values stay live.
 */
export function commonJsAdapter(path: string, names: Iterable<string>, asWritten: boolean): string {
  const exported = [...new Set(["default", ...names])].filter((name) => !asWritten || name !== "__esModule");
  const locals = exported.map((_, at) => `_${at}`);
  return [
    `let ${locals};`,
    `${RUNTIME}.bindExports(${quote(path)}, ${quote(exported)}, ${asWritten}, (values) => ([${locals}] = values));`,
    `export { ${exported.map((name, at) => `_${at} as ${quote(name)}`)} };${OWN_NAME}`,
  ].join("\n");
}

/** Offers what the ES module at `url` does, and these names from the CommonJS files that it passes on. */
export function barrelAdapter(url: string, hasDefault: boolean, sources: string[], names: string[]): string {
  const exported = [...new Set(names)];
  return [
    `import * as barrel from ${quote(url)};`,
    `export * from ${quote(url)};`,
    hasDefault ? `export { default } from ${quote(url)};` : "",
    ...exported.map(
      (name, at) => `const _${at} = ${RUNTIME}.starredExport(barrel, ${quote(sources)}, ${quote(name)});`,
    ),
    `export { ${exported.map((name, at) => `_${at} as ${quote(name)}`)} };${OWN_NAME}`,
  ].join("\n");
}

export function libraryModule(names: readonly string[]): string {
  return `export const { ${names} } = ${RUNTIME}.library;${OWN_NAME}`;
}

/** An import that gives an ES module `require`, `__dirname` or their kin. Imports are hoisted, so it can stand last. */
export function commonJsNamesImport(path: string, names: readonly string[]): string {
  const source = `export const { ${names} } = ${RUNTIME}.commonJsNames(${quote(path)});${OWN_NAME}`;
  return `\n;import { ${names} } from ${quote(urlOfSource(source))};`;
}

/** `import()` would take a module that exports `then` for a promise. This hands its namespace over as a member. */
export function namespaceHolder(url: string): string {
  return `import * as namespace from ${quote(url)};\nexport { namespace };${OWN_NAME}`;
}
