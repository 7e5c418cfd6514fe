// The reports that a command line asks for by name: their formats, and the files that they go to.
import { isAbsolute, relative, resolve, sep } from "node:path";
import { UsageError, type Report, type RunEvent } from "@yamlsuite/core/model";
import { realPath } from "@yamlsuite/project/files";
import type { CommandLine } from "@yamlsuite/project/options";
import * as reporters from "@yamlsuite/reporters";
import { readLines } from "@yamlsuite/runner";

/** These are always ours. */
export const FIXED_FLAGS = ["--json", "--junitxml", "--event-log"] as const;
/** A project may declare these for itself. */
export const YIELDING_FLAGS = ["--html", "--tap"] as const;

export type ReportFlag = (typeof FIXED_FLAGS)[number] | (typeof YIELDING_FLAGS)[number];

interface Format {
  /** For messages. */
  name: string;
  pieces(report: Report): Iterable<string>;
  /** For a format that needs more than the report. */
  add?(event: RunEvent): void;
  /** A text that every such report of ours has near its top. */
  signature?: string;
}

const STANDARD_OUTPUT = "-";

/** The way from GitLab's checkout to the root, or nothing if the root is not in one. */
function folderInCheckout(root: string): string | undefined {
  const checkout = process.env.CI_PROJECT_DIR;
  if (!checkout) return undefined;
  const folder = relative(realPath(checkout), realPath(root));
  const steps = folder.split(sep);
  return steps[0] === ".." || isAbsolute(folder) ? undefined : steps.join("/");
}

async function loadFormat(flag: ReportFlag, root: () => string): Promise<Format> {
  switch (flag) {
    case "--json":
      return { name: "JSON", pieces: reporters.jsonPieces };
    case "--event-log":
      return { name: "event-log", pieces: () => [] };
    case "--junitxml": {
      const { junitXml } = await import("@yamlsuite/reporters/junit");
      return { name: "JUnit", pieces: (report) => [junitXml(report, folderInCheckout(root()))] };
    }
    case "--tap":
      return { name: "TAP", pieces: reporters.tapPieces, signature: reporters.TAP_SIGNATURE };
    case "--html": {
      const { HtmlReport, HTML_SIGNATURE } = await import("@yamlsuite/reporters/html");
      const html = new HtmlReport((path) => readLines(path).lines);
      return {
        name: "HTML",
        pieces: (report) => html.pieces(report),
        add: (event) => html.add(event),
        signature: HTML_SIGNATURE,
      };
    }
  }
}

interface ReportFilesOptions {
  cwd: string;
  root(): string;
  /** Takes the report that goes to standard output. */
  print(text: string): void;
}

export class ReportFiles {
  readonly #options: ReportFilesOptions;
  /** `destination` is an absolute path, or `-`. */
  readonly #asked = new Map<ReportFlag, { destination: string; format: Format }>();
  readonly #claimed = new Map<ReportFlag, { destination: string; format: Format }>();

  constructor(options: ReportFilesOptions) {
    this.#options = options;
  }

  /** Loads what the options ask for, and touches no file. */
  async prepare(values: CommandLine["values"]): Promise<void> {
    const { cwd, root } = this.#options;
    for (const flag of [...FIXED_FLAGS, ...YIELDING_FLAGS]) {
      const typed = values[flag]?.at(-1);
      if (typed === undefined) continue;
      const destination = typed === STANDARD_OUTPUT ? typed : resolve(cwd, typed);
      this.#asked.set(flag, { destination, format: await loadFormat(flag, root) });
    }
  }

  get usesStandardOutput(): boolean {
    return [...this.#claimed.values()].some(({ destination }) => destination === STANDARD_OUTPUT);
  }

  /** Refuses a bad path, and otherwise replaces the file by a report that says that the run did not finish. */
  claim(flag: ReportFlag): void {
    const asked = this.#asked.get(flag);
    if (!asked || this.#claimed.get(flag)?.destination === asked.destination) return;
    const { destination, format } = asked;
    const isPrinted = destination === STANDARD_OUTPUT;
    const isInUse = [...this.#claimed.values()].some((other) => other.destination === destination);
    if (isInUse || (isPrinted && flag !== "--json" && flag !== "--tap"))
      throw new UsageError(`${flag} needs a file of its own.`, { hint: "Choose another path." });
    if (!isPrinted) reporters.claimReportFile(flag, destination, format.pieces(reporters.unfinishedReport()));
    this.#claimed.set(flag, asked);
  }

  /** Whether the flag names a file that an earlier run of ours wrote, and that is so no file of the project's. */
  namesOlderReport(flag: ReportFlag): boolean {
    const asked = this.#asked.get(flag);
    if (asked?.format.signature === undefined || asked.destination === STANDARD_OUTPUT) return false;
    return reporters.startOfFile(asked.destination).includes(asked.format.signature);
  }

  release(flag: ReportFlag): void {
    this.#claimed.delete(flag);
  }

  write(report: Report): void {
    for (const [flag, { destination, format }] of this.#claimed) {
      if (flag !== "--event-log") this.#send(destination, format.pieces(report));
    }
  }

  /** By name. */
  reporters(): Record<string, reporters.Reporter> {
    const named: Record<string, reporters.Reporter> = {};
    for (const [flag, { destination, format }] of this.#claimed) {
      const atEnd = reporters.onReport((report) => this.#send(destination, format.pieces(report)));
      const writer: reporters.Reporter = (event) => {
        format.add?.(event);
        atEnd(event);
      };
      named[format.name] = flag === "--event-log" ? reporters.eventLogReporter(destination) : writer;
    }
    return named;
  }

  #send(destination: string, pieces: Iterable<string>): void {
    if (destination !== STANDARD_OUTPUT) return reporters.writePieces(destination, pieces);
    for (const piece of pieces) this.#options.print(piece);
  }
}
