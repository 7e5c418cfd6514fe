// What src/html/ puts in the file, and the page's script reads. All text in it is ready to be shown as text.

export type Outcome = "passed" | "failed" | "error" | "skipped" | "xfailed" | "xpassed" | "not-run";

/** Details are kept in groups of this many cases, and a group is parsed only when one of its cases is opened. */
export const GROUP_SIZE = 200;

/** What the list shows and filters by. */
export interface ListedCase {
  file: string;
  line?: number;
  title: string;
  outcome: Outcome;
  /** Seconds. */
  duration: number;
  type?: string;
  tags?: string[];
  /** The failure in short, or the reason for a skip. */
  headline?: string;
  badge?: "flaky" | "updated";
}

type Grade = "exact" | "shape" | "unchecked";

export interface AuditRow {
  subject: string;
  counts: Record<Grade, number>;
  /** The unchecked places, by the row in which to add them. */
  rows: { at: string; places: string[] }[];
  sample: { text: string; grade?: Grade }[];
  isSampled: boolean;
}

export interface CoverageRow {
  file: string;
  /** Of lines, branches and functions. */
  percents: string[];
  /** Of lines, from 0 to 1. */
  share: number;
  uncovered: string;
}

/** The element with the id `run`. */
export interface PageRun {
  verdict: string;
  hasPassed: boolean;
  /** The project, the time and the like. */
  facts: string[];
  errors: string[];
  warnings: string[];
  /** In planned order. */
  cases: ListedCase[];
  openapi?: { summary: string; covered: string[]; missing: string[] };
  coverage?: { total: CoverageRow; files: CoverageRow[] };
  audit?: { summary: string; subjects: AuditRow[] };
}

export interface Block {
  kind: "message" | "diff" | "text" | "command";
  title?: string;
  /** One line beside the title. */
  summary?: string;
  headers?: string;
  text?: string;
}

export interface Source {
  file: string;
  lines: [line: number, text: string][];
  /** The line at fault. */
  marked?: number;
}

export interface PageStep {
  /** With its number. */
  label: string;
  outcome: Outcome;
  /** Where it is written, how long it took and the like. */
  facts: string;
  exchange: Block[];
}

export interface CaseDetail {
  facts?: string;
  failure?: Block[];
  /** Positions in the group's `sources`, since one row may make many cases. */
  sources: number[];
  steps?: PageStep[];
  output?: Block[];
  rerun: string;
}

/** The elements with the ids `details-0`, `details-1` and so on. */
export interface DetailGroup {
  sources: Source[];
  cases: CaseDetail[];
}
