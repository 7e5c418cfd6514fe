// The HTML report: one file that holds the run as data, and the script and style of ../../page that show it.
import { createHash } from "node:crypto";
import { isFailing, type Report, type ReportedTest, type RunEvent, type RunStart } from "@yamlsuite/core/model";
import { GROUP_SIZE, type DetailGroup, type PageRun, type Source } from "../../page/model.ts";
import { countsLine } from "../render/counts.ts";
import { escapeHtml } from "../render/escape-html.ts";
import { rerunCommand } from "../render/rerun-command.ts";
import { createView } from "../render/view.ts";
import { caseDetail } from "./case-detail.ts";
import { pageRun } from "./page-run.ts";
import { RowSources } from "./row-sources.ts";

/** The build puts them here. */
declare const YAMLSUITE_PAGE_SCRIPT: string;
declare const YAMLSUITE_PAGE_STYLE: string;

/** Near the top of the file. It tells a report of ours from one that a plugin wrote. */
export const HTML_SIGNATURE = '<meta name="generator" content="yamlsuite --html">';

const MOST_PLAIN_LINES = 100;

const hashOf = (text: string): string => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;

/** Without a `<`, no text can end the element or start a comment in it. */
function dataElement(id: string, data: PageRun | DetailGroup): string {
  return `<script type="application/json" id="${id}">${JSON.stringify(data).replaceAll("<", "\\u003c")}</script>\n`;
}

function head(title: string, script: string, style: string): string {
  const policy = [
    "default-src 'none'",
    `script-src ${hashOf(script)}`,
    `style-src ${hashOf(style)}`,
    "base-uri 'none'",
    "form-action 'none'",
    "require-trusted-types-for 'script'",
  ];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
${HTML_SIGNATURE}
<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)}</title>
<style>${style}</style>
</head>
`;
}

/** What is seen while a large report loads, and where scripts are blocked, as they are in Jenkins's viewer. */
function plainVersion(title: string, { errors, cases }: PageRun): string {
  const failures = cases.filter(({ outcome }) => isFailing(outcome));
  const lines = [...errors, ...failures.map((each) => `${each.file}::${each.title} - ${each.headline ?? ""}`)];
  return `<main id="plain">
<h1>${escapeHtml(title)}</h1>
<p>If no more than this appears, scripts are blocked here. Download the file and open it.</p>
<pre>${escapeHtml(lines.slice(0, MOST_PLAIN_LINES).join("\n"))}</pre>
</main>
`;
}

/** Give it a run's events, if there are any, and then its report. */
export class HtmlReport {
  readonly #sources: RowSources;
  #start: RunStart | undefined;

  constructor(readLines: (path: string) => string[]) {
    this.#sources = new RowSources(readLines);
  }

  add(event: RunEvent): void {
    if (event.type === "run-start") this.#start = event;
    this.#sources.add(event);
  }

  *pieces(report: Report): Generator<string> {
    const { summary, errors, tests } = report;
    const run = pageRun(report, this.#start);
    const title = `${run.verdict}: ${countsLine(summary, { problems: errors.length }, createView({}).colors)}`;
    const script = YAMLSUITE_PAGE_SCRIPT;
    yield `${head(title, script, YAMLSUITE_PAGE_STYLE)}<body>\n${plainVersion(title, run)}`;
    yield dataElement("run", run);
    for (let first = 0; first < tests.length; first += GROUP_SIZE)
      yield dataElement(`details-${first / GROUP_SIZE}`, this.#detailGroup(tests.slice(first, first + GROUP_SIZE)));
    yield `<script>${script}</script>\n</body>\n</html>\n`;
  }

  #detailGroup(tests: ReportedTest[]): DetailGroup {
    const { root, cwd, rerunArgs = [] } = this.#start ?? {};
    const view = createView({ root, cwd });
    const positions = new Map<Source, number>();
    function positionOf(source: Source): number {
      if (!positions.has(source)) positions.set(source, positions.size);
      return positions.get(source)!;
    }
    const cases = tests.map((test) => ({
      ...caseDetail(test),
      sources: this.#sources.of(test).map(positionOf),
      rerun: rerunCommand(test, rerunArgs, view),
    }));
    return { sources: [...positions.keys()], cases };
  }
}
