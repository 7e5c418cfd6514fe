// The places of one subject's results, as a tree that grows with each result.
import { isCredential } from "../expect/credential-values.ts";
import { describePath } from "../expect/describe.ts";
import type { Grade } from "../model/audit.ts";
import { setKey, type Data } from "../model/test-case.ts";
import type { Masker } from "../secrets/masker.ts";
import { hasKeys, propertiesOfError, stateOf } from "../values/instances.ts";
import { ABSENT } from "../values/value-type.ts";
import type { Change } from "./changes.ts";

const DEEPEST = 30;
export const MOST_PLACES = 500;
/** A value whose parts are shared may be far larger as a tree than it is in memory. */
const MOST_VISITS = 3_000_000;
/** A mapping with more keys than this, whose values are all of one type, is a table and not a record. */
const MOST_FIELDS = 100;
/** A number, a date, a UUID, a hash or an e-mail address. */
const ID = /^(?:\d[\d:.TZ+-]*|(?=.*\d)[\da-f-]{12,}|[^@\s]+@[^@\s]+\.\w+)$/i;
/** `user-12` or `u7`. Such keys are ids only if all have one prefix, which `x1` and `y1` do not. */
const NUMBERED = /^([a-z]|[a-z]+[-_:])\d+$/i;
/** `cus_9s6XKzkN`: long, with digits among its letters. */
const RANDOM = /^(?=.*\d.*[a-z].*\d)[\w-]{8,}$/i;

export class Place {
  readonly name: string;
  readonly parent: Place | undefined;
  readonly depth: number;
  readonly fields = new Map<string, Place>();
  /** The best so far. */
  grade: Grade | undefined;
  #items: Place | undefined;

  constructor(name = "", parent?: Place) {
    this.name = name;
    this.parent = parent;
    this.depth = parent ? parent.depth + 1 : 0;
  }

  /** Stands for every item of a list, and for every member whose key is an id. */
  get items(): Place {
    return (this.#items ??= new Place(`${this.name}[*]`, this));
  }

  member(key: string, masker: Masker | undefined): Place {
    const known = this.fields.get(key);
    if (known) return known;
    if (ID.test(key) || isCredential(key, []) || (masker && masker.text(key) !== key)) return this.items;
    const step = describePath([key]);
    const field = new Place(this.name + (this.name === "" || step.startsWith("[") ? step : `.${step}`), this);
    this.fields.set(key, field);
    return field;
  }
}

/** A list or a record that has something in it, and the place of each of its members. */
export interface Branch {
  container: Data;
  keys: (string | number)[];
  placeOf(key: string | number): Place;
}

function isKeyedByIds(record: Data, keys: string[]): boolean {
  const first = keys[0]!;
  if (keys.length > MOST_FIELDS) return keys.every((key) => typeof record[key] === typeof record[first]);
  const prefix = NUMBERED.exec(first)?.[1];
  return keys.every((key) => (prefix ? NUMBERED.exec(key)?.[1] === prefix : RANDOM.test(key)));
}

/** Nothing for a leaf. */
export function branchOf(value: unknown, place: Place, masker: Masker | undefined): Branch | undefined {
  if (typeof value !== "object" || value === null || place.depth >= DEEPEST) return undefined;
  const state = stateOf(value);
  if (Array.isArray(state) && state.length > 0 && state.length <= MOST_VISITS)
    return { container: state as unknown as Data, keys: [...state.keys()], placeOf: () => place.items };
  if (!hasKeys(state)) return undefined;
  const container = state instanceof Error ? propertiesOfError(state) : state;
  // A getter is user code, which the audit must not run.
  const keys = Object.keys(container).filter((key) => !Object.getOwnPropertyDescriptor(container, key)!.get);
  if (keys.length === 0) return undefined;
  if (isKeyedByIds(container, keys)) return { container, keys, placeOf: () => place.items };
  return { container, keys, placeOf: (key) => place.member(key as string, masker) };
}

/** The values at each place, up to one place more than `MOST_PLACES`. What refers back to a value that holds it is passed over. */
export function leavesOf(root: unknown, top: Place, masker: Masker | undefined): Map<Place, unknown[]> {
  const leaves = new Map<Place, unknown[]>();
  const above: unknown[] = [];
  let visits = 0;
  function visit(value: unknown, place: Place): void {
    if (++visits > MOST_VISITS || leaves.size > MOST_PLACES) return;
    const branch = branchOf(value, place, masker);
    if (!branch) {
      const values = leaves.get(place);
      if (values) values.push(value);
      else leaves.set(place, [value]);
    } else if (!above.includes(value)) {
      above.push(value);
      for (const key of branch.keys) visit(branch.container[key], branch.placeOf(key));
      above.pop();
    }
  }
  visit(root, top);
  return leaves;
}

function copyOf({ container, keys }: Branch): Data {
  if (Array.isArray(container)) return container.slice() as unknown as Data;
  const prototype = Object.getPrototypeOf(container);
  if (Object.keys(container).length === keys.length) return Object.setPrototypeOf({ ...container }, prototype);
  const properties = Object.getOwnPropertyDescriptors(container);
  for (const key of keys) Object.assign(properties[key]!, { configurable: true, writable: true });
  return Object.create(prototype, properties);
}

/** A copy in which the first `most` leaves at one place are changed. What lies off the way to them is shared. */
export function withChange(
  root: unknown,
  target: Place,
  change: Change,
  { most, masker }: { most: number; masker: Masker | undefined },
): unknown {
  const way: Place[] = [];
  for (let place: Place | undefined = target; place; place = place.parent) way.unshift(place);
  let left = most;

  function visit(value: unknown, place: Place): unknown {
    const branch = branchOf(value, place, masker);
    if (place === target && !branch) {
      left--;
      return change(value);
    }
    if (place === target || !branch) return value;
    const copy = copyOf(branch);
    for (const key of branch.keys) {
      if (left <= 0) break;
      const next = branch.placeOf(key);
      if (next !== way[next.depth]) continue;
      const member = visit(branch.container[key], next);
      if (member === ABSENT && !Array.isArray(copy)) delete copy[key];
      else setKey(copy, String(key), member);
    }
    return Array.isArray(copy) ? copy.filter((item) => item !== ABSENT) : copy;
  }
  const changed = visit(root, way[0]!);
  return changed === ABSENT ? undefined : changed;
}
