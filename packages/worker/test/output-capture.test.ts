import { setImmediate as nextTurn } from "node:timers/promises";
import { Masker } from "@yamlsuite/core/secrets";
import { runAs } from "@yamlsuite/project/fixtures";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { OutputCapture } from "../src/attempts/output-capture.ts";

/** By descriptor: what a child process has written to the worker's output files, and nobody has read yet. */
const unread = vi.hoisted(() => ({ 1: [], 2: [] }));

vi.mock("@yamlsuite/project/system", async (original) => ({
  ...(await original()),
  FileTail: class {
    offset = 0;
    constructor(fd) {
      this.pieces = unread[fd];
    }
    read() {
      const text = this.pieces.shift();
      this.offset += text?.length ?? 0;
      return text;
    }
  },
}));

const SECRET = "hunter2-secret";

function capturing({ enabled = true, ownsProcess = true, secrets = [] } = {}) {
  const [messages, terminal] = [[], []];
  const write = vi.spyOn(process.stdout, "write").mockImplementation((text) => terminal.push(text) > 0);
  const send = (message) => messages.push(message);
  const capture = new OutputCapture({ enabled, ownsProcess, masker: new Masker(secrets), send });
  onTestFinished(() => {
    capture.restore();
    write.mockRestore();
  });
  function begin(index) {
    const attempt = { job: { index }, isClosed: false };
    capture.begin(attempt);
    return attempt;
  }
  const outputOf = (index, stream = "stdout") =>
    messages.flatMap((message) => (message.index === index && message.stream === stream ? message.text : [])).join("");
  return { capture, messages, terminal, begin, outputOf };
}

const print = (attempt, ...args) => runAs(attempt, () => process.stdout.write(...args));

describe("writes through process.stdout", () => {
  test("each test in flight gets its own, by stream, and the terminal gets none", () => {
    const { begin, outputOf, terminal } = capturing();
    const [first, second] = [begin(0), begin(1)];
    print(first, "a");
    print(second, "b");
    runAs(first, () => process.stderr.write("c"));
    expect([outputOf(0), outputOf(1), outputOf(0, "stderr"), terminal]).toEqual(["a", "b", "c", []]);
  });

  test("bytes and encodings are decoded, and the callback is called", async () => {
    const { begin, outputOf } = capturing();
    const attempt = begin(0);
    print(attempt, new TextEncoder().encode("é"));
    await new Promise((done) => print(attempt, "6869", "hex", done));
    expect(outputOf(0)).toBe("éhi");
  });

  test.each([
    ["goes to the only test in flight", true, [1], ["late", []]],
    ["is not given to one of several", true, [1, 2], ["", ["late"]]],
    ["is not given to any test in the controller's process", false, [1], ["", ["late"]]],
  ])("what an ended test prints %s", (_name, ownsProcess, others, expected) => {
    const { capture, begin, outputOf, terminal } = capturing({ ownsProcess });
    const ended = begin(0);
    capture.end(ended);
    others.forEach(begin);
    print(ended, "late");
    expect([outputOf(1), terminal]).toEqual(expected);
  });

  test("output is cut at the cap, and the end says how much was lost", () => {
    const { capture, begin, outputOf } = capturing();
    const attempt = begin(0);
    for (const text of ["a".repeat(199_999), "bcd", "ef"]) print(attempt, text);
    capture.end(attempt);
    expect(outputOf(0).slice(199_998)).toBe("ab\n[4 more characters were cut: the output is capped at 200000]\n");
  });

  test("under -s they reach the terminal, and a recording too, but are not kept", () => {
    const { begin, messages, terminal } = capturing({ enabled: false });
    const attempt = Object.assign(begin(0), { recording: { stdout: "", stderr: "" } });
    print(attempt, "a");
    expect([terminal, attempt.recording.stdout, messages]).toEqual([["a"], "a", []]);
  });

  test("restore puts the stream's own write back", () => {
    const { capture, begin, terminal } = capturing();
    const attempt = begin(0);
    capture.restore();
    print(attempt, "a");
    expect(terminal).toEqual(["a"]);
  });
});

describe("secrets", () => {
  test.each([true, false])("one that comes in pieces is masked, with capture %s", (enabled) => {
    const { capture, begin, outputOf, terminal } = capturing({ enabled, secrets: [SECRET] });
    const attempt = begin(0);
    for (const piece of ["is hunter", "2-secret, not hunter"]) print(attempt, piece);
    capture.end(attempt);
    const masked = "is ***, not hunter";
    expect([outputOf(0), terminal.join("")]).toEqual(enabled ? [masked, ""] : ["", masked]);
  });

  test("the cap does not leave the start of one unmasked", () => {
    const { capture, begin, outputOf } = capturing({ secrets: [SECRET] });
    const attempt = begin(0);
    print(attempt, ".".repeat(199_990) + SECRET);
    capture.end(attempt);
    expect(outputOf(0).slice(199_990)).toBe("***");
  });
});

describe("raw output", () => {
  test("it keeps its place among the test's own writes, and the controller hears how far it was read", () => {
    const { capture, begin, outputOf, messages } = capturing();
    const attempt = begin(0);
    unread[1].push("one ");
    print(attempt, "two ");
    unread[1].push("three");
    unread[2].push("!");
    capture.end(attempt);
    expect([outputOf(0), outputOf(0, "stderr")]).toEqual(["one two three", "!"]);
    expect(messages.at(-1)).toEqual({ type: "drained", offsets: [9, 1] });
  });

  test("what arrives between two tests belongs to neither", async () => {
    const { capture, begin, outputOf } = capturing();
    capture.end(begin(0));
    await nextTurn();
    unread[1].push("stray");
    capture.end(begin(1));
    expect([outputOf(0), outputOf(1), unread[1]]).toEqual(["", "", []]);
  });

  test("it goes to the active test, or to all in flight if none is active", () => {
    const { capture, begin, outputOf } = capturing();
    [0, 1].forEach(begin);
    unread[1].push("active ");
    capture.forgetActive();
    unread[1].push("all");
    capture.flush();
    expect([outputOf(0), outputOf(1)]).toEqual(["all", "active all"]);
  });

  test("a test becomes the active one when its code resumes, and the controller is told", async () => {
    const { capture, begin, outputOf, messages } = capturing();
    capture.trackSwitches();
    const resumed = runAs(begin(0), () => nextTurn().then(() => unread[1].push("first")));
    begin(1);
    unread[1].push("second");
    await resumed;
    capture.flush();
    expect([outputOf(0), outputOf(1)]).toEqual(["first", "second"]);
    expect(messages.filter(({ type }) => type === "active")).toEqual([{ type: "active", index: 0 }]);
  });
});
