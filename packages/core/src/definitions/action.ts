// The pure half of an action: all that core knows of it. Its driver, in `packages/actions`, carries it out.
import type { Action } from "../model/action.ts";
import type { Exchange, Section } from "../model/exchange.ts";
import type { Entries, Expectation } from "../model/expectation.ts";
import type { Template } from "../model/template.ts";
import type { Data } from "../model/test-case.ts";
import type { NameScope } from "../references/name-scope.ts";
import type { Facts, MemberNotes } from "../values/context.ts";
import type { AuthDefinition } from "./auth.ts";

/** The settings that actions take their defaults from. They are filled in for each step. */
export interface ActionSettings {
  http?: Template;
}

/** Where an action is read. */
export interface ActionContext {
  /** The test file, relative to the root. */
  file: string;
  authSchemes: readonly AuthDefinition[];
  /** Without a scope, only what is written is checked, and the action that comes of it has stand-ins. */
  scope?: NameScope;
  settings?: ActionSettings;
  /** It is a step of `$finally` or `$teardown`. */
  isCleanUp?: boolean;
  /** For each member that is compared by name, what `$expect` says under it. */
  named?: ReadonlyMap<string, Entries>;
}

export interface MemberDefinition extends Facts {
  summary: string;
  /** What other tools call it. */
  otherNames?: string[];
  /** It is compared only on the names that `$expect` gives. With `read`, the driver reads no others. */
  byName?: "compared" | "read";
  /** What matchers should know of its own members. */
  notes?: MemberNotes;
}

/** A result that is compared only on the members that `$expect` names. */
export interface ResultDefinition<Result = never> {
  members: Record<string, MemberDefinition>;
  /** An `$expect` for it. */
  example: string;
  /** The members that say how it ended, the usual one first. */
  ending: [string, ...string[]];
  /** Why it fails although `$expect` says nothing against it. `checksOf` gives what that says of one member. */
  unexpected(result: Result, checksOf: (member: string) => Expectation[]): { fact: string; member: string } | undefined;
  /** The members that `--update` writes into an empty `$expect`. */
  toWrite(result: Result): string[];
  /** The members that `--audit` grades. Without this, it grades all. */
  audited?(result: Result): string[];
  /** Brings the members that follow from others up to date, in a copy that `--audit` has changed. */
  rederive?(changed: Result, original: Result, expect: Expectation): unknown;
}

/** Masks a value's texts, and then cuts each to this length. */
export type Cut = <Value>(value: Value, longest?: number) => Value;

/** For an action with a form of its own in the JSON report. */
export interface ExchangeDefinition<Form = never> {
  /** The form as a report may hold it. `secretHeaders` is empty under `--show-secrets`. */
  shown(exchange: Form, cut: Cut, secretHeaders: readonly string[]): Exchange;
  sections(exchange: Form): Section[];
}

export interface ActionDefinition<Filled extends Action = Action> {
  /** Its key without the `$`, and the type of its rows in reports. */
  kind: Filled["kind"];
  summary: string;
  example: string;
  /** The JSON Schema of what stands under its key, for editors. */
  schema(authSchemes: readonly AuthDefinition[]): Data;
  /** The keys that it takes, so that one which stands beside it gets a hint. */
  keys?: readonly string[];
  /** Throws a `BadValue` for what is wrong. It is called when the file is read, and again for each try. */
  read(template: Template, context: ActionContext): Filled;
  /** Names a step that has no `$name`. References stand in `written` as their text. */
  label(written: unknown): string;
  /** What `--audit` groups its results by. Without this, it is the action's key. Mask a text before you cut it. */
  subject?(action: Filled, mask: (text: string) => string, template: Template, scope: NameScope): string;
  /** Without this, what it gives or throws is judged as a whole, as with a handler. */
  result?: ResultDefinition;
  /** What messages call the code whose result is judged as a whole. */
  callee?: string;
  /** It has no exchange, so a row that has only this step is reported with no list of steps. */
  showsNothing?: boolean;
  exchange?: ExchangeDefinition;
  /** The fixtures that its driver takes. */
  fixtures?: readonly string[];
  /** The part of the settings that this step will fill in. */
  defaults?(template: Template, settings: ActionSettings): Template | undefined;
  /** Throws a `BadValue` if the settings lack something that the step needs. */
  checkSettings?(template: Template, settings: ActionSettings): void;
  /** The action as far as it names programs and files outright, for its driver to look for before the case runs. */
  fixed?(template: Template, context: ActionContext): Filled | undefined;
  /** It cannot make a file or a program that a later step needs. */
  leavesDiskAlone?: boolean;
  /** The ways to the parts of it, and of its defaults, that are sent as credentials. */
  credentialParts?: readonly string[][];
  /** The ways to the parts in which `{{name}}` was probably meant to be filled in. `[]` is its short form. */
  addressParts?: readonly string[][];
}
