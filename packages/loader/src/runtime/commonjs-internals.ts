import Module from "node:module";

export interface CommonJsModule extends Module {
  _compile(code: string, filename: string, format?: string): unknown;
}

/** The name under which a namespace offers all of `module.exports`. */
export const WHOLE_EXPORTS = "module.exports";

export type ExtensionHandler = (module: CommonJsModule, filename: string) => unknown;

/** The members of `Module` that tools have always patched, and that Node keeps working for them. */
export const CommonJs = Module as unknown as {
  new (id: string): CommonJsModule;
  _cache: Record<string, CommonJsModule | undefined>;
  _extensions: Record<string, ExtensionHandler>;
  _load(request: string, parent: Module | undefined, isMain?: boolean): unknown;
  _resolveFilename(
    request: string,
    parent: Module | undefined,
    isMain?: boolean,
    options?: { paths?: string[] },
  ): string;
};
