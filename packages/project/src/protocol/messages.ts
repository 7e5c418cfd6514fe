// The messages between the controller and a worker, wherever that worker runs. Paths are relative to the root.
import type { Verdict } from "@yamlsuite/core/judging";
import type {
  Controls,
  Data,
  Failure,
  Marks,
  Problem,
  Scenario,
  Setting,
  TestCase,
  TestResult,
  TestType,
} from "@yamlsuite/core/model";
import type { ParamChoice } from "../fixtures/registry.ts";
import type { Debugging } from "../options/config.ts";
import type { CommandLine } from "../options/declarations.ts";
import type { PluginReference } from "../plugins/import-plugin.ts";

/** All that a worker needs to rebuild the controller's environment. */
export interface WorkerSetup {
  /** Absolute, on the worker's machine. */
  root: string;
  cwd: string;
  configFile: string | undefined;
  runId: string;
  values: CommandLine["values"];
  settings: Setting[];
  plugins: PluginReference[];
  /** Loaded only for their options. */
  optionOnlyPlugins: PluginReference[];
  /** Empty when the run has no YAML files, so that no handler is needed. */
  testTypes: TestType[];
  managers: string | undefined;
  /** The worker stops by itself after this many failures, rather than wait to be told. */
  failuresLeft: number;
  /** Of each service. */
  ports: Record<string, number>;
  /** A report shows the requests and commands of steps that pass, too. */
  keepsExchanges: boolean;
  /** In watch mode: where the programs that it starts note the files that they use. */
  usedFilesLog?: string;
  /** Only for a worker that runs tests. */
  debugging?: Debugging;
}

/** Steps, with what they will need. The cases that agree in all of it share one object. */
export interface PlannedScenario {
  scenario: Scenario;
  /** The fixtures that its references name. */
  fixtures: string[];
  /** The positions of the test types whose handlers it calls. */
  types: number[];
  /** For a `$setup`: the saved names that its document's rows send as credentials. */
  credentials?: string[][];
}

/** One test to run. */
export interface Job extends Controls {
  index: number;
  kind: "yaml" | "code" | "custom";
  file: string;
  line: number | undefined;
  name: string;
  /** A YAML case's title as typed; otherwise the name that the test has in its file, before any `params`. */
  title: string;
  /** The position of a YAML case's test type. */
  type?: number;
  data?: Data;
  references?: TestCase["references"];
  scenario?: PlannedScenario;
  /** The `$setup` and `$teardown` of its document. */
  setup?: PlannedScenario;
  /** Known without running it. It still takes its turn, so that `-x` stops at the right place. */
  verdict?: Verdict & Pick<TestResult, "filtered">;
  params?: ParamChoice;
  /** The values of run-scoped fixtures, by instance key. */
  runValues?: Record<string, unknown>;
  /** Attempts that were used up by a worker that died. */
  attempts?: number;
}

/** A code test, as the worker that imported its file describes it. */
export interface CodeTestInfo {
  name: string;
  line: number | undefined;
  marks: Marks;
  fixtures: string[];
}

export type ToWorker =
  | { type: "init"; setup: WorkerSetup }
  /** `secrets` are all that the controller has read so far, if there are any. */
  | { type: "run"; jobs: Job[]; secrets?: string[] }
  /** For `check`: look for the programs, functions and files that these name. */
  | { type: "find-missing"; file: string; scenarios: Scenario[] }
  | { type: "inspect"; file: string }
  /** Return half of the jobs not yet started, for an idle worker. */
  | { type: "give-back" }
  /** Abort what is running and start nothing more. */
  | { type: "cancel" }
  /** Tear down and exit. */
  | { type: "stop" };

export type Stream = "stdout" | "stderr";

/** Two values of `Date.now()`. */
export type TimeSpan = [from: number, until: number];

export interface SharedTeardown {
  /** Completes "in …". */
  label: string;
  /** The test file that it is for. */
  file?: string;
}

export type FromWorker =
  /** For each test type, the names that its handler destructures. */
  | { type: "ready"; fixtures: string[][] }
  | { type: "fatal"; problems: Problem[] }
  /** One of the project's files is used. An entry is one that the worker itself imports, and now waits for. */
  | { type: "loading"; file: string; isEntry: boolean }
  | { type: "inspected"; tests: CodeTestInfo[]; problems: Problem[] }
  | { type: "start"; index: number; attempt: number }
  /** A step begins. `position` counts through the scenario's steps, and then its `$finally`. */
  | { type: "step"; index: number; position: number }
  /** Values that this test, or its `$setup`, has saved as secrets. The controller masks them in all output. */
  | { type: "secrets"; index: number; secrets: string[] }
  /** The step is about to run this definition of a plugin. With nothing, it has gone on to other code. */
  | { type: "definition"; index: number; definition?: string }
  /** With several tests in flight: whose code runs from now on. */
  | { type: "active"; index: number }
  /** A test's teardown begins, which has a time limit of its own. */
  | { type: "teardown"; label: string; index: number }
  /** The teardown of something that tests share begins. With nothing, the last one is over. */
  | { type: "shared-teardown"; teardown?: SharedTeardown }
  | { type: "output"; index: number; stream: Stream; text: string }
  /** `revision` is serialised, since JSON cannot hold every YAML value. A failure beside services has a `span`. */
  | { type: "result"; index: number; result: TestResult; revision?: string; span?: TimeSpan }
  /** For the first time in this worker, a request has reached this operation of the OpenAPI document. */
  | { type: "operation"; name: string }
  | { type: "returned"; indexes: number[] }
  | { type: "problem"; problem: Problem }
  /** `process.exit` was called; with `endedTest`, by something that this test left behind. */
  | { type: "exiting"; failure: Failure; endedTest?: string }
  | { type: "stopped" };

export interface WorkerExit {
  code: number | null;
  signal: string | null;
  /** Output that no test had been given yet. */
  stdout: string;
  stderr: string;
  /** The target itself is gone, and this says why. No new worker is started on it. */
  lost?: string;
}

export interface LinkListener {
  messages(messages: FromWorker[]): void;
  /** Called once, after the last message. */
  exit(exit: WorkerExit): void;
}

export interface WorkerLink {
  send(message: ToWorker): void;
  kill(): void;
}

/** A place where workers can be started. */
export interface Target {
  label: string;
  /** The controller does not watch the clock for its workers. */
  selfManaged?: boolean;
  /** It may be slow to reach, or unreachable, which should be known even if there is little work. */
  remote?: boolean;
  /** It takes all of its jobs in one message. */
  needsWholeList?: boolean;
  connect(listener: LinkListener): WorkerLink;
}
