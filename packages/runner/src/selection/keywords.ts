// -k, -m and --deselect.
import { parseExpression } from "@yamlsuite/core/internal";
import type { Config, Item } from "../plugins/public-types.ts";
import { namesItem, parsePathArgument } from "../project/path-arguments.ts";
import { isWithin } from "../project/paths.ts";
import type { Selector } from "./selector.ts";

function keeping(name: string, keeps: (item: Item) => boolean): Selector {
  return { name, perItem: true, hooks: { modifyItems: (items) => items.filter(keeps) } };
}

function byKeyword(text: string): Selector {
  const fromFirstMatch = text.trimEnd().endsWith(":") && !text.trimEnd().endsWith("::");
  const expression = parseExpression(fromFirstMatch ? text.trimEnd().slice(0, -1) : text, "-k");
  let reached = false;
  return keeping("keyword", (item) => {
    const haystack = [item.id, item.type ?? "", ...item.tags].join("\n").toLowerCase();
    const matches = reached || expression((word) => haystack.includes(word));
    reached = fromFirstMatch && matches;
    return matches;
  });
}

function byTag(text: string): Selector {
  const expression = parseExpression(text, "-m");
  return keeping("tags", ({ tags }) => expression((word) => tags.some((tag) => tag.toLowerCase() === word)));
}

function byDeselect(ids: string[], { cwd, root }: Config): Selector {
  const unwanted = ids.flatMap((id) => [cwd, root].map((base) => parsePathArgument(id, [base])));
  return keeping(
    "deselect",
    (item) =>
      !unwanted.some(
        ({ path, name }) => isWithin(path, item.path) && (name === undefined || namesItem(name, item.name)),
      ),
  );
}

export function keywordSelectors(config: Config): Selector[] {
  const [keyword, tags] = [config.getOption<string | undefined>("-k"), config.getOption<string | undefined>("-m")];
  const deselect = config.getOption<string[]>("--deselect");
  return [
    keyword && byKeyword(keyword),
    tags && byTag(tags),
    deselect.length > 0 && byDeselect(deselect, config),
  ].filter((selector) => typeof selector === "object");
}
