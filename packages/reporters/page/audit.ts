// What `--audit` has found: each subject with a sample result, in which the places are marked.
import { disclosure, element, fragment, section } from "./dom.ts";
import type { AuditRow, PageRun } from "./model.ts";
import { meter } from "./sections.ts";

const OPEN_AT_FIRST = 3;

function sampleLine({ text, grade }: AuditRow["sample"][number]): HTMLElement {
  const mark = grade && element("span", { class: "grade" }, grade);
  return element("li", grade ? { "data-grade": grade } : {}, element("pre", {}, text), mark);
}

function subjectContent({ rows, sample, isSampled }: AuditRow): Node {
  const holes = rows.map(({ at, places }) =>
    element("p", {}, `Unchecked in ${at}: `, element("code", {}, places.join(", "))),
  );
  return element(
    "div",
    { class: "audited" },
    fragment(holes),
    isSampled && element("p", {}, "Sampled: only part of a result was looked at."),
    element("ol", { class: "sample" }, fragment(sample.map(sampleLine))),
  );
}

function subjectView(row: AuditRow, position: number): HTMLElement {
  const { exact, shape, unchecked } = row.counts;
  const total = exact + shape + unchecked;
  const summary = [
    element("code", { class: "title" }, row.subject),
    element("span", { class: "place" }, `${exact} exact, ${shape} shape, ${unchecked} unchecked`),
    meter(total === 0 ? 1 : (exact + shape) / total),
  ];
  const isOpen = unchecked > 0 && position < OPEN_AT_FIRST;
  return element(
    "li",
    {},
    disclosure("subject", summary, isOpen, () => subjectContent(row)),
  );
}

export function auditSection({ audit }: PageRun): HTMLElement | undefined {
  if (!audit) return undefined;
  const subjects =
    audit.subjects.length > 0 && element("ul", { class: "panel" }, fragment(audit.subjects.map(subjectView)));
  return section("audit", "Audit", element("p", { class: "facts" }, audit.summary), subjects);
}
