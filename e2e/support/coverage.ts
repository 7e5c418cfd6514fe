/** For each file of an lcov report: its lines that never ran, and its counts. */
export function readLcov(text) {
  const records = text.split("end_of_record\n").slice(0, -1);
  return Object.fromEntries(
    records.map((record) => {
      const number = (key) => Number(new RegExp(`^${key}:(\\d+)`, "m").exec(record)[1]);
      const never = [...record.matchAll(/^DA:(\d+),0$/gm)].map(([, line]) => Number(line));
      const [lines, branches, functions] = ["L", "BR", "FN"].map((key) => `${number(`${key}H`)}/${number(`${key}F`)}`);
      return [/^SF:(.*)/m.exec(record)[1].replaceAll("\\", "/"), { never, lines, branches, functions }];
    }),
  );
}

export const lcovOf = (p) => readLcov(p.read("coverage/lcov.info"));

export const neverRan = (lcov) =>
  Object.fromEntries(Object.entries<any>(lcov).map(([file, { never }]) => [file, never]));

/** The lines of a source that end in `// never`. */
export const marked = (source) => source.split("\n").flatMap((line, at) => (line.endsWith("// never") ? [at + 1] : []));

/** CommonJS whose line `n + 1` runs only for `pick(n)`, with `n` from 1 to 6. */
export const PICK = `exports.pick = function (n) { switch (Number(n)) {
${[1, 2, 3, 4, 5, 6].map((n) => `case ${n}: return ${n};`).join("\n")}
} };
`;

/** The arguments that `pick` was called with, as the coverage shows them. */
export const picked = (p, file = "pick.js") => [1, 2, 3, 4, 5, 6].filter((n) => !lcovOf(p)[file].never.includes(n + 1));

export const cases = (...rows) => `tests:\n${rows.map((row, at) => `- case ${at}: ${JSON.stringify(row)}\n`).join("")}`;
