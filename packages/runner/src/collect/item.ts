import { resolve } from "node:path";
import { copyData, testId, type Marks, type TestCase } from "@yamlsuite/core/internal";
import type { ParamChoice } from "../fixtures/registry.ts";
import type { Item } from "../plugins/public-types.ts";
import type { Job } from "../pool/protocol.ts";

export interface ItemFields extends Marks {
  kind: Item["kind"];
  file: string;
  line: number | undefined;
  name: string;
  title: string;
  type?: string;
  data?: TestCase["data"];
}

/** The `Item` that hooks see, in the controller and in workers alike. */
class HookItem implements Item {
  readonly id: string;
  readonly kind: Item["kind"];
  readonly path: string;
  readonly file: string;
  readonly line: number | undefined;
  readonly name: string;
  readonly title: string;
  readonly type: string | undefined;
  tags: string[];
  skip: Item["skip"];
  xfail: Item["xfail"];
  timeout: number | undefined;
  retries: number | undefined;
  readonly #data: ItemFields["data"];

  /** `path` and `id` are passed in where such a string exists already. */
  constructor(path: string, fields: ItemFields, marks: Marks = fields, id = testId(fields)) {
    this.id = id;
    this.kind = fields.kind;
    this.path = path;
    this.file = fields.file;
    this.line = fields.line;
    this.name = fields.name;
    this.title = fields.title;
    this.type = fields.type;
    this.tags = marks.tags ? [...marks.tags] : [];
    this.skip = marks.skip;
    this.xfail = marks.xfail;
    this.timeout = marks.timeout;
    this.retries = marks.retries;
    this.#data = fields.data;
  }

  get testInfo(): Item["testInfo"] {
    return this.#data && { ...copyData(this.#data), title: this.title };
  }
}

export function itemOfJob(root: string, job: Job, type: string | undefined): Item {
  return new HookItem(resolve(root, job.file), { ...job, type });
}

/** An item with what the controller needs in order to run and report it. */
export class CollectedItem extends HookItem {
  testCase: TestCase | undefined;
  typeIndex: number | undefined;
  description: string | undefined;
  /** The names that it destructures, if the controller has to know them. */
  fixtures: readonly string[] | undefined;
  params: ParamChoice | undefined;
  verdict: Job["verdict"];

  /** The same test, for one choice of fixture params. */
  variant(suffix: string, params: ParamChoice): CollectedItem {
    const item = new CollectedItem(this.path, { ...this, name: this.name + suffix, data: this.testCase?.data });
    const { testCase, typeIndex, description, fixtures, verdict } = this;
    return Object.assign(item, { testCase, typeIndex, description, fixtures, verdict, params });
  }
}
