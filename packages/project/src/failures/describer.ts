import { readFileSync } from "node:fs";
import { isAbsolute } from "node:path";
import { fileURLToPath } from "node:url";
import { describeError, type Verdict } from "@yamlsuite/core/judging";
import type { Failure, StackFrame } from "@yamlsuite/core/model";
import { cutMiddle } from "@yamlsuite/core/text";
import { isInstalled, isWithin, relativeTo } from "../files/paths.ts";

const LONGEST_CYCLE = 6;

const same = (a: StackFrame, b: StackFrame | undefined): boolean => a.file === b?.file && a.line === b.line;

const isNameless = ({ name }: StackFrame): boolean => name === undefined || name === "<anonymous>";

/** Keeps one round of a cycle of frames that repeats three times or more. */
function foldRecursion(frames: StackFrame[]): StackFrame[] {
  for (let start = 0; start < frames.length; start++) {
    for (let period = 1; period <= LONGEST_CYCLE; period++) {
      let end = start + period;
      while (end < frames.length && same(frames[end]!, frames[end - period])) end++;
      if (end - start < period * 3) continue;
      const last = { ...frames[start + period - 1]!, folded: end - start - period };
      return [...frames.slice(0, start + period - 1), last, ...foldRecursion(frames.slice(end))];
    }
  }
  return frames;
}

/** Describes errors for this project: only the user's frames, with their source lines and root-relative paths. */
export class FailureDescriber {
  fullTrace = false;
  readonly #root: string;
  readonly #ownFolder: string;
  readonly #sources = new Map<string, string[]>();

  constructor(root: string, ownFolder: string) {
    this.#root = root;
    this.#ownFolder = ownFolder;
  }

  describe(error: unknown): Failure {
    return this.#polish(describeError(error));
  }

  polishVerdict(verdict: Verdict): Verdict {
    return verdict.failure ? { ...verdict, failure: this.#polish(verdict.failure) } : verdict;
  }

  #polish(failure: Failure): Failure {
    const frames = failure.frames
      .map((frame) => ({ ...frame, file: frame.file.startsWith("file:///") ? fileURLToPath(frame.file) : frame.file }))
      .filter((frame) => this.fullTrace || this.#isUsers(frame.file))
      // An explained assert inside an expression runs in a nameless function on its caller's line.
      .filter((frame, at, all) => !isNameless(frame) || !same(frame, all[at + 1]));
    const related = failure.related?.map(({ label, failure: inner }) => ({ label, failure: this.#polish(inner) }));
    return {
      ...failure,
      frames: foldRecursion(frames).map((frame) => this.#withSource(frame)),
      ...(related && { related }),
    };
  }

  #isUsers(file: string): boolean {
    return isAbsolute(file) && !isWithin(this.#ownFolder, file) && (!isInstalled(file) || isInstalled(this.#root));
  }

  #withSource(frame: StackFrame): StackFrame {
    const { file, line } = frame;
    if (!isAbsolute(file)) return frame;
    if (!this.#sources.has(file)) {
      try {
        this.#sources.set(file, readFileSync(file, "utf8").split(/\r\n?|\n/));
      } catch {
        this.#sources.set(file, []);
      }
    }
    const text = this.#sources.get(file)![line - 1];
    const name =
      frame.name?.replace(/^(Object|Module|exports)\.|\s\[as .*\]$/g, "").replace("<anonymous>", "") || undefined;
    return { ...frame, name, file: relativeTo(this.#root, file), source: text && cutMiddle(text.trim(), 200) };
  }
}
