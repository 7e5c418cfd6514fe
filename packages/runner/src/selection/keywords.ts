// -k, -m and --deselect.
import { parseExpression } from "@yamlsuite/core/selecting";
import type { Config, Item } from "@yamlsuite/project/api";
import { coversPath } from "@yamlsuite/project/files";
import { namesItem, parsePathArgument } from "../search/path-arguments.ts";
import type { BuiltInPlugin } from "./built-in-plugin.ts";

function keeping(name: string, keeps: (item: Item) => boolean): BuiltInPlugin {
  return { name, perItem: true, hooks: { modifyItems: (items) => items.filter(keeps) } };
}

/** A colon at the end of a `-k` expression means "and everything after the first match". */
export const withoutStartMark = (text: string): string => text.replace(/(?<!:):\s*$/, "");

/** What the words of `-k` are looked for in. */
export const keywordText = ({ id, type, tags }: Item): string => [id, type ?? "", ...tags].join("\n").toLowerCase();

function byKeyword(text: string): BuiltInPlugin {
  const fromFirstMatch = withoutStartMark(text) !== text;
  const expression = parseExpression(withoutStartMark(text), "-k");
  let reached = false;
  return keeping("keyword", (item) => {
    const haystack = keywordText(item);
    const matches = reached || expression.holds((word) => haystack.includes(word));
    reached = fromFirstMatch && matches;
    return matches;
  });
}

function byTag(text: string): BuiltInPlugin {
  const expression = parseExpression(text, "-m");
  return keeping("tags", ({ tags }) => expression.holds((word) => tags.some((tag) => tag.toLowerCase() === word)));
}

function byDeselect(ids: string[], { cwd, root }: Config): BuiltInPlugin {
  const unwanted = ids.flatMap((id) => [cwd, root].map((base) => parsePathArgument(id, [base], root)));
  return keeping(
    "deselect",
    (item) =>
      !unwanted.some(
        ({ path, name }) => (name === undefined || namesItem(name, item.name)) && coversPath(path, item.path, root),
      ),
  );
}

export function keywordSelectors(config: Config): BuiltInPlugin[] {
  const keyword = config.getOption<string | undefined>("-k");
  const tags = config.getOption<string | undefined>("-m");
  const deselect = config.getOption<string[]>("--deselect");
  const plugins: BuiltInPlugin[] = [];
  if (keyword) plugins.push(byKeyword(keyword));
  if (tags) plugins.push(byTag(tags));
  if (deselect.length > 0) plugins.push(byDeselect(deselect, config));
  return plugins;
}
