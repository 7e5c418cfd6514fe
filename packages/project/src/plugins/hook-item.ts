import { copyData, testId, type Marks, type TestCase } from "@yamlsuite/core/model";
import type { Item } from "../api/public-types.ts";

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
export class HookItem implements Item {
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
