// The script of the HTML report. The build bundles it into one text, which each report holds.
import { auditSection } from "./audit.ts";
import { CaseList } from "./case-list.ts";
import { element, readData } from "./dom.ts";
import { headerView } from "./header.ts";
import type { PageRun } from "./model.ts";
import { coverageSection, openApiSection, problemSection, slowestSection } from "./sections.ts";
import { linkedId } from "./wording.ts";

const run = readData<PageRun>("run");
const list = new CaseList(run.cases);
const sections = [
  problemSection("errors", "Errors", run.errors),
  run.cases.length > 0 ? list.element : undefined,
  problemSection("warnings", "Warnings", run.warnings),
  openApiSection(run),
  coverageSection(run),
  auditSection(run),
  slowestSection(run.cases),
].filter((section) => section !== undefined);
const header = headerView(run, sections, (outcome) => list.toggleOutcome(outcome));
document.getElementById("plain")!.replaceWith(element("main", {}, header, ...sections));

function followLink(): void {
  const id = linkedId();
  if (id !== null) list.reveal(id);
}

followLink();
addEventListener("hashchange", followLink);
// A link to where the address already points changes nothing, and so sends no `hashchange`.
addEventListener("click", ({ target }) => {
  if (target instanceof HTMLAnchorElement && target.hash === location.hash) followLink();
});
addEventListener("keydown", (event) => {
  if (event.key !== "/" || event.ctrlKey || event.metaKey || event.target === list.search) return;
  event.preventDefault();
  list.search.focus();
});
