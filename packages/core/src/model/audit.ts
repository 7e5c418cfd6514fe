// What `--audit` finds: how well each place of each subject's results is checked.

/** The worst comes first. */
export const GRADES = ["unchecked", "shape", "exact"] as const;

export type Grade = (typeof GRADES)[number];

/** Each list holds places, sorted. */
export interface AuditedSubject extends Record<Grade, string[]> {
  subject: string;
}

export interface SampleLine {
  text: string;
  /** The place whose value is on this line. */
  place?: string;
}

/** A row or step whose result has these places. */
export interface RowOfPlaces {
  file: string;
  line: number;
  places: string[];
}

export interface SubjectDetails {
  subject: string;
  /** Where the unchecked places could be checked. */
  rows: RowOfPlaces[];
  sample: SampleLine[];
  /** Only part of a large result was looked at. */
  sampled?: true;
}

export interface AuditDetails {
  /** The passing cases that went to a handler without an `$expect`. */
  leftOut: number;
  failUnder?: number;
  subjects: SubjectDetails[];
}

export interface Audit {
  audit: AuditedSubject[];
  auditDetails: AuditDetails;
}

/** What one result adds to what its worker has sent before. */
export interface Finding {
  subject: string;
  file: string;
  line: number;
  grades: [place: string, grade: Grade][];
  sample?: SampleLine[];
  sampled?: true;
}

export interface CaseFindings {
  findings: Finding[];
  isLeftOut: boolean;
}

export function countPlaces(subjects: AuditedSubject[]): Record<Grade | "total", number> {
  const counts = { exact: 0, shape: 0, unchecked: 0, total: 0 };
  for (const subject of subjects) {
    for (const grade of GRADES) {
      counts[grade] += subject[grade].length;
      counts.total += subject[grade].length;
    }
  }
  return counts;
}
