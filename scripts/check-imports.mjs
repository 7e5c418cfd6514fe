// Part of `npm run lint`. Imports point one way: between packages, between the folders of a package, and between
// files. Imports of types count too, since a reader has to follow them just the same.
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { dirname, join, posix, sep } from "node:path";
import ts from "typescript";

/** What each package may import. docs/architecture.md gives the reasons. */
const ALLOWED = {
  core: [],
  cache: ["core"],
  loader: ["cache", "core"],
  project: ["loader", "cache", "core"],
  actions: ["project", "loader", "cache", "core"],
  worker: ["actions", "project", "loader", "cache", "core"],
  runner: ["actions", "project", "loader", "cache", "core"],
  coverage: ["project", "core"],
  remote: ["runner", "project", "cache", "core"],
  reporters: ["core"],
  tui: ["reporters", "core"],
  cli: ["tui", "coverage", "reporters", "remote", "runner", "worker", "actions", "project", "loader", "cache", "core"],
};

const root = process.argv[2] ?? ".";

function sourceFiles(folder) {
  const source = join(root, folder, "src");
  if (!existsSync(source)) return [];
  const names = readdirSync(source, { recursive: true }).filter((name) => /\.tsx?$/.test(name));
  return names.map((name) => `${folder}/src/${name.replaceAll(sep, "/")}`);
}

function addEdge(graph, from, to) {
  if (from !== to) graph.set(from, (graph.get(from) ?? new Set()).add(to));
}

function cyclesIn(graph) {
  const cycles = [];
  const done = new Set();
  function visit(node, way) {
    if (way.includes(node)) cycles.push([...way.slice(way.indexOf(node)), node]);
    if (way.includes(node) || done.has(node)) return;
    for (const next of graph.get(node) ?? []) visit(next, [...way, node]);
    done.add(node);
  }
  for (const node of graph.keys()) visit(node, []);
  return cycles;
}

const faults = [];
const files = new Map();
const folders = new Map();

function checkFile(file, folder, name) {
  const text = readFileSync(join(root, file), "utf8");
  if (/^export (type )?\* from/m.test(text)) faults.push(`${file} has an export *. List the names.`);
  for (const { fileName: specifier } of ts.preProcessFile(text).importedFiles) {
    const other = /^@yamlsuite\/([^/]+)/.exec(specifier)?.[1];
    if (other !== undefined && !ALLOWED[name]?.includes(other)) faults.push(`${file} may not import ${specifier}.`);
    if (!specifier.startsWith(".")) continue;
    const target = posix.join(dirname(file), specifier);
    if (!target.startsWith(`${folder}/`)) faults.push(`${file} reaches out of its package: ${specifier}.`);
    addEdge(files, file, target);
    addEdge(folders, dirname(file), dirname(target));
  }
}

for (const parent of ["packages", "apps"].filter((name) => existsSync(join(root, name)))) {
  for (const name of readdirSync(join(root, parent)))
    for (const file of sourceFiles(`${parent}/${name}`)) checkFile(file, `${parent}/${name}`, name);
}
for (const cycle of cyclesIn(files)) faults.push(`Files import each other: ${cycle.join(" -> ")}`);
for (const cycle of cyclesIn(folders)) faults.push(`Folders import each other: ${cycle.join(" -> ")}`);

for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
