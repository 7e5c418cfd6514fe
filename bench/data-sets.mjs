// The same sums in one file: as rows for a handler, as rows with `$call`, and as a data set that one row includes.
const MODULE = { "add.mjs": "export const add = (a, b) => a + b;\n" };

const call = (a, b) => `$call: [./add.mjs#add, ${a}, ${b}]`;
const rows = (count, row) => Array.from({ length: count }, (_, n) => row(n)).join("");
const testFile = (count, keys) =>
  `tests:\n${rows(count, (n) => `- case ${n}:\n    ${keys(n)}\n    $expect: ${n + 1}\n`)}`;

export function handlerRowsFiles(count) {
  return {
    "yamlsuite.config.yml": "test_types:\n- Addition: {method: ./add.mjs#add}\n",
    "add.mjs": "export const add = ({ testInfo }) => testInfo.a + testInfo.b;\n",
    "test_add.yml": testFile(count, (n) => `a: ${n}\n    b: 1`),
  };
}

export function callRowsFiles(count) {
  return { ...MODULE, "test_add.yml": testFile(count, (n) => call(n, 1)) };
}

export function includedRowsFiles(count) {
  return {
    ...MODULE,
    "rows.yml": rows(count, (n) => `- name: case ${n}\n  a: ${n}\n  b: 1\n  sum: ${n + 1}\n`),
    "test_add.yml": `tests:
- add:
    $each: !include rows.yml
    $name: !ref name
    ${call("!ref a", "!ref b")}
    $expect: !ref sum
`,
  };
}
