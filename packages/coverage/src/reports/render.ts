// istanbul's reports, made in memory. Its index finds reporters by a dynamic `require`, so each is imported by its path.
import type { CoverageMap } from "istanbul-lib-coverage";
import { createContext, type Context, type FileContentWriter, type XmlWriter } from "istanbul-lib-report";
import CoberturaReport from "istanbul-reports/lib/cobertura/index.js";
import HtmlReport from "istanbul-reports/lib/html/index.js";
import JsonReport from "istanbul-reports/lib/json/index.js";
import LcovReport from "istanbul-reports/lib/lcovonly/index.js";
import type { Reporter } from "../choosing/settings.ts";

/** The styles, scripts and images of the HTML report, by name, in base64. The build puts them here. */
declare const YAMLSUITE_COVERAGE_ASSETS: Record<string, string>;

/** By their paths in the report folder. */
export type ReportFiles = Map<string, string | Buffer>;

class HtmlPages extends HtmlReport {
  /** This would copy the assets from the library's own folder, which is not shipped. */
  override onStart(): void {}
}

const REPORTS = { lcov: LcovReport, html: HtmlPages, cobertura: CoberturaReport, json: JsonReport };

function writerInto(files: ReportFiles, name: string): FileContentWriter {
  const parts: string[] = [];
  return {
    write: (text) => void parts.push(text),
    println: (text) => void parts.push(text, "\n"),
    colorize: (text) => text,
    close: () => void files.set(name, parts.join("")),
  };
}

const escapeXml = (text: string): string => text.replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);

/** The Cobertura reporter escapes names, but not paths. */
function escapePathsInXml(given: Context): void {
  // The library's types misspell this method.
  const context = given as unknown as { getXMLWriter(content: FileContentWriter): XmlWriter };
  const makeWriter = context.getXMLWriter.bind(context);
  context.getXMLWriter = (content) => {
    const xml = makeWriter(content);
    const openTag = xml.openTag.bind(xml);
    const inlineTag = xml.inlineTag.bind(xml);
    xml.openTag = (name, attrs) =>
      openTag(name, name === "class" ? { ...attrs, filename: escapeXml(attrs.filename) } : attrs);
    xml.inlineTag = (name, attrs, text) => inlineTag(name, attrs, text && escapeXml(text));
    return xml;
  };
}

export function renderReports(coverageMap: CoverageMap, reporters: Reporter[], root: string): ReportFiles {
  const files: ReportFiles = new Map();
  const context = createContext({ coverageMap });
  Object.defineProperty(context, "writer", { value: { writeFile: (name: string) => writerInto(files, name) } });
  escapePathsInXml(context);
  for (const reporter of new Set(reporters)) new REPORTS[reporter]({ projectRoot: root }).execute(context);
  if (reporters.includes("html")) {
    for (const [name, content] of Object.entries(YAMLSUITE_COVERAGE_ASSETS))
      files.set(name, Buffer.from(content, "base64"));
  }
  return files;
}
