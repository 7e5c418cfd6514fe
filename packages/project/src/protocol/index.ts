export { CHANNEL_FD, JOURNAL_FD } from "./descriptors.ts";
export { FrameReader, toFrame } from "./frames.ts";
export { JournalWriter, readJournal, type Drained, type JournalEntry } from "./journal.ts";
export { limitsOf, mostInFlight, runDefaults, timedOut, type RunDefaults } from "./limits.ts";
export type {
  CodeTestInfo,
  FromWorker,
  Job,
  LinkListener,
  PlannedScenario,
  SharedTeardown,
  Stream,
  Target,
  TimeSpan,
  ToWorker,
  WorkerExit,
  WorkerLink,
  WorkerSetup,
} from "./messages.ts";
export { jsonLength, pack, unpack } from "./packing.ts";
export { fixturesOf } from "./scenario-fixtures.ts";
