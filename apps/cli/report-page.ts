import { readFileSync } from "node:fs";
import { Rolldown } from "tsdown";

const PAGE = "../../packages/reporters/page";

/** The HTML report's script and style, as constants for the bundle that writes reports. */
export async function reportPageConstants(): Promise<Record<string, string>> {
  const { output } = await Rolldown.build({
    input: `${PAGE}/main.ts`,
    platform: "browser",
    write: false,
    output: { format: "iife", minify: true },
  });
  // A browser turns CRLF into LF before it checks a text against its hash in the page's policy.
  const style = readFileSync(`${PAGE}/style.css`, "utf8").replaceAll("\r\n", "\n");
  return { YAMLSUITE_PAGE_SCRIPT: JSON.stringify(output[0].code), YAMLSUITE_PAGE_STYLE: JSON.stringify(style) };
}
