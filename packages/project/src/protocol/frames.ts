// The pipe that carries the controller's messages to a worker. Node's own channel delivers each message through
// `process.nextTick`, so a test that fakes that would make the worker lose jobs, or never hear that it should stop.
import { deserialize, serialize } from "node:v8";
import { parseJson } from "../system/unmocked.ts";
import type { Job, PlannedScenario, ToWorker } from "./messages.ts";
import { jsonLength } from "./packing.ts";

/** A frame starts with its format, in one byte, and the length of its content, in four. */
const HEADER_BYTES = 5;
const AS_JSON = 0;
const AS_V8 = 1;
const LONGEST_JSON = 16 * 1024 * 1024;

type RunMessage = Extract<ToWorker, { type: "run" }>;

/** JSON would repeat a scenario for each of its cases, so they hold its position in a table. */
interface RunAsJson extends Omit<RunMessage, "jobs"> {
  jobs: (Omit<Job, "scenario" | "setup"> & { scenario?: number | PlannedScenario; setup?: number | PlannedScenario })[];
  table: PlannedScenario[];
}

/** Jobs travel as JSON where that loses nothing, since it is several times faster than V8's own format. */
function toJson(message: RunMessage): string | undefined {
  const positions = new Map<PlannedScenario, number>();
  function positionOf(planned: PlannedScenario | undefined): number | undefined {
    if (planned && !positions.has(planned)) positions.set(planned, positions.size);
    return planned && positions.get(planned);
  }
  let length = 0;
  const jobs = message.jobs.map((job) => {
    // Only these members hold values that came from the user.
    const { data, expect, throws, references, runValues, scenario, setup } = job;
    length += runValues ? Infinity : jsonLength(data) + jsonLength(expect ?? throws) + jsonLength(references);
    return scenario || setup ? { ...job, scenario: positionOf(scenario), setup: positionOf(setup) } : job;
  });
  const table = [...positions.keys()];
  return length + jsonLength(table) < LONGEST_JSON
    ? JSON.stringify({ ...message, jobs, table } satisfies RunAsJson)
    : undefined;
}

function fromJson(text: string): RunMessage {
  const { table, ...message }: RunAsJson = parseJson(text);
  if (table.length === 0) return message as RunMessage;
  for (const job of message.jobs) {
    if (typeof job.scenario === "number") job.scenario = table[job.scenario];
    if (typeof job.setup === "number") job.setup = table[job.setup];
  }
  return message as RunMessage;
}

export function toFrame(message: ToWorker): Buffer {
  const json = message.type === "run" ? toJson(message) : undefined;
  const format = json === undefined ? AS_V8 : AS_JSON;
  const content = json === undefined ? serialize(message) : Buffer.from(json);
  const header = Buffer.alloc(HEADER_BYTES, format);
  header.writeUInt32LE(content.length, 1);
  return Buffer.concat([header, content]);
}

export class FrameReader {
  readonly #receive: (message: ToWorker) => void;
  #pieces: Buffer[] = [];
  #held = 0;
  /** Nothing can be read before this many bytes are held. */
  #needed = HEADER_BYTES;

  constructor(receive: (message: ToWorker) => void) {
    this.#receive = receive;
  }

  add(piece: Uint8Array): void {
    this.#pieces.push(Buffer.from(piece));
    this.#held += piece.length;
    if (this.#held < this.#needed) return;
    let rest = Buffer.concat(this.#pieces);
    for (;;) {
      this.#needed = HEADER_BYTES + (rest.length < HEADER_BYTES ? 0 : rest.readUInt32LE(1));
      if (rest.length < this.#needed) break;
      const content = rest.subarray(HEADER_BYTES, this.#needed);
      this.#receive(rest[0] === AS_JSON ? fromJson(content.toString()) : deserialize(content));
      rest = rest.subarray(this.#needed);
    }
    this.#pieces = [rest];
    this.#held = rest.length;
  }
}
