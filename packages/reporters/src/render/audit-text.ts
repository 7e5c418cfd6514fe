// The words and the order of `--audit`, which every report shares.
import { countPlaces, type Audit, type AuditedSubject, type Report, type SubjectDetails } from "@yamlsuite/core/model";
import { plural } from "@yamlsuite/core/text";

export function auditOf({ audit, auditDetails }: Report): Audit | undefined {
  return audit && { audit, auditDetails: auditDetails ?? { leftOut: 0, subjects: [] } };
}

export function auditCounts({ audit, auditDetails: { leftOut } }: Audit): string {
  const { total, exact, shape, unchecked } = countPlaces(audit);
  const counts = `${plural(total, "place")} in ${plural(audit.length, "subject")}: ${exact} exact, ${shape} shape, ${unchecked} unchecked.`;
  return leftOut === 0 ? counts : `${counts} Left out: ${plural(leftOut, "handler case")} without $expect.`;
}

/** Those with the most unchecked places come first. */
export function worstFirst({ audit, auditDetails }: Audit): (AuditedSubject & SubjectDetails)[] {
  const details = new Map(auditDetails.subjects.map((each) => [each.subject, each]));
  return audit
    .map((subject) => ({ rows: [], sample: [], ...details.get(subject.subject), ...subject }))
    .sort((a, b) => b.unchecked.length - a.unchecked.length || b.shape.length - a.shape.length);
}
