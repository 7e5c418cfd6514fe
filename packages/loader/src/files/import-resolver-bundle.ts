// Bundled apart. Node's own resolver for `import` can be asked only from inside a hook.
export { moduleResolve } from "import-meta-resolve";
