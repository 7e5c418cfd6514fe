import { posix } from "node:path";
import junitReportBuilder, { type TestCase } from "junit-report-builder";
import { EXIT, type Report, type ReportedProblem, type ReportedTest } from "@yamlsuite/core/model";
import { UniqueNames, cutMiddle } from "@yamlsuite/core/text";
import { problemLines, testFailureLines } from "./render/failure-lines.ts";
import { stripEscapes } from "./render/safe-text.ts";
import { createView, labelledTitle } from "./render/view.ts";

/** GitLab refuses a file of 30 MB, so long texts share a budget of characters that stays well below it. */
const BUDGET = 6_000_000;
const LONGEST_TEXT = 30_000;

const view = createView({});

/** Without escape sequences, and without the characters that XML 1.0 forbids. */
function xmlText(text: string): string {
  return stripEscapes(text).replace(/[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, "");
}

/** Jenkins splits a class name at its last dot, so the extension goes. */
function classNameOf(file: string): string {
  return xmlText(file)
    .replace(/\.[^./]+$/, "")
    .replace(/^(\.\.\/)+/, "")
    .replaceAll("/", ".");
}

interface XmlElement {
  ele(name: string, attributes?: Record<string, string>): XmlElement;
  txt(text: string): XmlElement;
}

interface Child {
  name: string;
  attributes?: Record<string, string>;
  text: string;
}

/** The library drops a skip's reason, and mends only the first `]]>` of a text. It counts; the children are ours. */
function withChildren(
  testCase: TestCase,
  counted: "failure" | "error" | "skipped" | undefined,
  children: Child[],
): void {
  if (counted) testCase[counted]();
  const node = testCase as unknown as {
    createElement(parent: XmlElement): XmlElement;
    buildNode(element: XmlElement): XmlElement;
    build(parent: XmlElement): void;
  };
  node.build = (parent) => {
    const element = node.buildNode(node.createElement(parent));
    for (const { name, attributes, text } of children) element.ele(name, attributes).txt(text);
  };
}

function fillTest(testCase: TestCase, test: ReportedTest, clip: (text: string) => string): void {
  const { outcome, message = "", failure } = test;
  const children: Child[] = [];
  const summary = clip(cutMiddle(message, 1000));
  let counted: Parameters<typeof withChildren>[1];
  if (outcome === "failed" || outcome === "error") {
    counted = outcome === "failed" ? "failure" : "error";
    const text = clip(testFailureLines(test, view).join("\n"));
    children.push({ name: counted, attributes: { message: summary, type: xmlText(failure?.name || "Failure") }, text });
  } else if (outcome === "skipped" || outcome === "xfailed" || outcome === "not-run") {
    counted = "skipped";
    const reason = {
      skipped: summary,
      xfailed: `expected failure: ${summary}`,
      "not-run": "not run: the run stopped early",
    }[outcome];
    children.push({ name: counted, attributes: { message: reason, type: outcome }, text: reason });
  } else if (test.flaky) {
    testCase.property("flaky", "true").property("attempts", String(test.attempts));
    children.push({ name: "flakyFailure", attributes: { message: summary }, text: summary });
  } else if (outcome === "xpassed") testCase.property("xpassed", "true");
  if (test.description !== undefined) testCase.property("description", clip(test.description));
  if (test.stdout) children.push({ name: "system-out", text: clip(test.stdout) });
  if (test.stderr) children.push({ name: "system-err", text: clip(test.stderr) });
  withChildren(testCase, counted, children);
}

/** `rootFolder` is the way from the checkout to the root. CI systems link a case's `file` from the checkout. */
export function junitXml({ tests, errors, duration, exitCode, summary }: Report, rootFolder = ""): string {
  const builder = junitReportBuilder.newBuilder().name("yamlsuite");
  const texts = tests.reduce(
    (count, { failure, stdout, stderr }) => count + (failure ? 2 : 0) + (stdout ? 1 : 0) + (stderr ? 1 : 0),
    errors.length,
  );
  const clip = (text: string): string =>
    xmlText(cutMiddle(stripEscapes(text), Math.max(100, Math.min(LONGEST_TEXT, Math.floor(BUDGET / texts)))));

  const suites = new Map<string, { suite: ReturnType<typeof builder.testSuite>; seconds: number }>();
  const names = new UniqueNames();
  function addCase(file: string, title: string, seconds: number): TestCase {
    if (!suites.has(file)) suites.set(file, { suite: builder.testSuite().name(xmlText(file)), seconds: 0 });
    const entry = suites.get(file)!;
    entry.seconds += seconds;
    entry.suite.time(Number(entry.seconds.toFixed(6)));
    // GitLab keeps only the first of equal class and name pairs.
    const className = classNameOf(file);
    const name = names.claim(`${className}\0${xmlText(title)}`).slice(className.length + 1);
    return entry.suite
      .testCase()
      .className(className)
      .name(name)
      .file(xmlText(posix.join(rootFolder, file)))
      .time(seconds);
  }

  for (const test of tests) fillTest(addCase(test.file, labelledTitle(test), test.duration), test, clip);
  // Readers of JUnit never see the exit code, so a run that was cut short must not look green.
  const looksGreen = exitCode === EXIT.interrupted && errors.length + summary.failed + summary.errors === 0;
  const problems: ReportedProblem[] = looksGreen ? [{ message: "The run was interrupted." }] : errors;
  for (const problem of problems) {
    const testCase = addCase(
      problem.file ?? "yamlsuite",
      problem.line === undefined ? "error" : `error at line ${problem.line}`,
      0,
    );
    const text = clip(problemLines(problem, "error", view).join("\n"));
    withChildren(testCase, "error", [{ name: "error", attributes: { message: clip(problem.message) }, text }]);
  }
  return `${builder.build().replace("<testsuites ", `<testsuites time="${duration}" `)}\n`;
}
