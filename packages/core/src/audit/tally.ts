// Puts together what workers or shards have found: the best grade of each place counts.
import {
  GRADES,
  countPlaces,
  type Audit,
  type AuditedSubject,
  type CaseFindings,
  type Finding,
  type Grade,
  type RowOfPlaces,
  type SampleLine,
  type SubjectDetails,
} from "../model/audit.ts";
import type { AuditSettings } from "./settings.ts";

interface Graded {
  grade: Grade;
  file: string;
  line: number;
}

interface Tallied {
  places: Map<string, Graded>;
  sample: SampleLine[];
  sampled?: true;
}

function isBetter(one: Graded, other: Graded): boolean {
  if (one.grade !== other.grade) return GRADES.indexOf(one.grade) > GRADES.indexOf(other.grade);
  return one.file === other.file ? one.line < other.line : one.file < other.file;
}

const placesIn = (sample: SampleLine[]): number => new Set(sample.flatMap(({ place }) => place ?? [])).size;

/** The places that other places lie below. Such a one was `null` or empty in some result, which is no hole. */
function parentsAmong(places: string[]): Set<string> {
  return new Set(places.flatMap((place) => [...place.matchAll(/[.[]/g)].map(({ index }) => place.slice(0, index))));
}

function rowsOf(unchecked: string[], { places }: Tallied): RowOfPlaces[] {
  const rows = new Map<string, RowOfPlaces>();
  for (const place of unchecked) {
    const { file, line } = places.get(place)!;
    const row = rows.get(`${file}:${line}`) ?? { file, line, places: [] };
    row.places.push(place);
    rows.set(`${file}:${line}`, row);
  }
  return [...rows.values()];
}

export class AuditTally {
  readonly #subjects = new Map<string, Tallied>();
  #leftOut = 0;

  add({ findings, isLeftOut }: CaseFindings): void {
    if (isLeftOut) this.#leftOut++;
    for (const finding of findings) this.#addFinding(finding);
  }

  /** Adds the audit of another report. */
  join({ audit, auditDetails }: Audit): void {
    this.#leftOut += auditDetails.leftOut;
    const details = new Map(auditDetails.subjects.map((each) => [each.subject, each]));
    for (const { subject, ...places } of audit) {
      const { rows = [], sample, sampled } = details.get(subject) ?? {};
      const checked = (["shape", "exact"] as const).flatMap((grade) =>
        places[grade].map((place): [string, Grade] => [place, grade]),
      );
      this.#addFinding({ subject, file: "", line: 0, grades: checked, sample, sampled });
      for (const { file, line, places: unchecked } of rows)
        this.#addFinding({ subject, file, line, grades: unchecked.map((place) => [place, "unchecked"]) });
    }
  }

  result({ isIgnored, failUnder }: AuditSettings): Audit {
    const audit: AuditedSubject[] = [];
    const subjects: SubjectDetails[] = [];
    for (const subject of [...this.#subjects.keys()].sort()) {
      const tallied = this.#subjects.get(subject)!;
      const all = [...tallied.places.keys()].sort();
      const parents = parentsAmong(all);
      const graded = (grade: Grade): string[] =>
        all.filter((place) => tallied.places.get(place)!.grade === grade && !isIgnored(subject, place));
      const unchecked = graded("unchecked").filter((place) => !parents.has(place));
      const { sample, sampled } = tallied;
      audit.push({ subject, exact: graded("exact"), shape: graded("shape"), unchecked });
      subjects.push({ subject, rows: rowsOf(unchecked, tallied), sample, ...(sampled && { sampled }) });
    }
    return { audit, auditDetails: { leftOut: this.#leftOut, ...(failUnder !== undefined && { failUnder }), subjects } };
  }

  #addFinding({ subject, file, line, grades, sample, sampled }: Finding): void {
    const tallied: Tallied = this.#subjects.get(subject) ?? { places: new Map(), sample: [] };
    this.#subjects.set(subject, tallied);
    for (const [place, grade] of grades) {
      const known = tallied.places.get(place);
      if (!known || isBetter({ grade, file, line }, known)) tallied.places.set(place, { grade, file, line });
    }
    if (sample && placesIn(sample) > placesIn(tallied.sample)) tallied.sample = sample;
    if (sampled) tallied.sampled = true;
  }
}

/** The error of a run that is below `fail_under`. */
export function auditShortfall({ audit, auditDetails }: Audit): { message: string; hint: string } | undefined {
  const { failUnder = 0 } = auditDetails;
  const { total, unchecked } = countPlaces(audit);
  if (failUnder > 0 && total === 0) {
    const message = `The audit found no places, so audit.fail_under (${failUnder}%) is not met.`;
    return { message, hint: "Only passing cases count, and a handler's only if they have an $expect." };
  }
  if ((total - unchecked) * 100 >= failUnder * total) return undefined;
  const percent = Math.floor(((total - unchecked) * 1000) / total) / 10;
  return {
    message: `The tests check ${percent}% of the places in their results, which is below audit.fail_under (${failUnder}%).`,
    hint: "Name the unchecked places in an $expect, or list them in audit.ignore.",
  };
}
