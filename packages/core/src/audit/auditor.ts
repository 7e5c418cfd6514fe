// A worker's side of `--audit`. It remembers what it has found, and reports only what is new.
import { allParts } from "../expect/expectation-parts.ts";
import { GRADES, type CaseFindings, type Finding, type Grade } from "../model/audit.ts";
import type { Expectation } from "../model/expectation.ts";
import type { Data } from "../model/test-case.ts";
import type { Masker } from "../secrets/masker.ts";
import { isHollow } from "./changes.ts";
import { auditedPart, gradePlace, type InPieces } from "./grade-place.ts";
import type { Observation, Observed } from "./observation.ts";
import { MOST_PLACES, Place, leavesOf } from "./places.ts";
import { sampleOf } from "./sample.ts";

/** Rows that differ only in their plain values get the same grades, so a place is graded for this many of them. */
const TRIES_PER_FORM = 3;
/** In a result with more leaves than this, only the first few at each place are changed. */
const MOST_LEAVES = 5000;
const SAMPLED_LEAVES = 20;

interface Subject {
  top: Place;
  /** By the form of an expectation, how often each place has been graded under it. */
  tries: Map<string, Map<Place, number>>;
  placesInSample: number;
}

const rankOf = (grade: Grade | undefined): number => (grade ? GRADES.indexOf(grade) : -1);

function formOfPart(part: Expectation): string {
  if (part.kind === "mapping") return JSON.stringify(part.entries.map(([key]) => key));
  if (part.kind === "list") return `[${part.items.length}]`;
  if (part.kind !== "matcher") return part.kind;
  return part.tag + JSON.stringify(part.argument, (_key, item) => (typeof item === "bigint" ? String(item) : item));
}

/** The expectation without its plain values, and how the action ended, since that chooses the contract's schema. */
function formOf({ expect, result, value, contract }: Observation): string {
  const ending = result && (value as Data)[result.ending[0]];
  return [ending, contract !== undefined, ...allParts(expect).map(formOfPart)].join();
}

export class Auditor {
  readonly #subjects = new Map<string, Subject>();
  readonly #masker: Masker;

  constructor(masker: Masker) {
    this.#masker = masker;
  }

  /** Never throws. */
  *audit(observed: Observed[]): InPieces<CaseFindings | undefined> {
    const findings: Finding[] = [];
    for (const observation of observed) {
      if (observation === "left out") continue;
      const { subject, file, line } = observation;
      const finding: Finding = { subject: this.#masker.text(subject), file, line, grades: [] };
      try {
        yield* this.#grade(observation, finding);
      } catch {
        // The value cannot be read, as a revoked proxy cannot. That must not count as checked.
        finding.grades.push(["result", "unchecked"]);
        finding.sampled = true;
      }
      if (finding.grades.length > 0 || finding.sample || finding.sampled) findings.push(finding);
    }
    const isLeftOut = observed.includes("left out");
    return findings.length > 0 || isLeftOut ? { findings, isLeftOut } : undefined;
  }

  #subjectOf(name: string, { result }: Observation): Subject {
    const key = `${result ? "members" : "whole"} ${name}`;
    if (!this.#subjects.has(key))
      this.#subjects.set(key, { top: new Place(result ? "" : "result"), tries: new Map(), placesInSample: 0 });
    return this.#subjects.get(key)!;
  }

  *#grade(observation: Observation, finding: Finding): InPieces<void> {
    const subject = this.#subjectOf(finding.subject, observation);
    const part = auditedPart(observation);
    const leaves = leavesOf(part, subject.top, this.#masker);
    let leafCount = 0;
    for (const values of leaves.values()) leafCount += values.length;
    const most = leafCount > MOST_LEAVES ? SAMPLED_LEAVES : Infinity;
    if (most !== Infinity || leaves.size > MOST_PLACES) finding.sampled = true;

    const form = formOf(observation);
    const tries = subject.tries.get(form) ?? new Map<Place, number>();
    subject.tries.set(form, tries);
    let places = 0;
    for (const [place, values] of leaves) {
      if (++places > MOST_PLACES) break;
      const tried = tries.get(place) ?? 0;
      if (place.grade === "exact" || tried >= TRIES_PER_FORM) continue;
      // What holds of a `null` says little about the values that may follow.
      if (!values.every(isHollow)) tries.set(place, tried + 1);
      else if (place.grade && tries.has(place)) continue;
      else tries.set(place, tried);
      const found = yield* gradePlace(observation, place, values.slice(0, most), { most, masker: this.#masker });
      if (!found) finding.sampled = true;
      const grade = found ?? "unchecked";
      if (rankOf(grade) <= rankOf(place.grade)) continue;
      place.grade = grade;
      finding.grades.push([place.name, grade]);
    }
    if (leaves.size <= subject.placesInSample) return;
    subject.placesInSample = leaves.size;
    finding.sample = sampleOf(part, subject.top, this.#masker);
  }
}
