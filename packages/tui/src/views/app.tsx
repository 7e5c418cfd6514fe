import { useInput, type Key } from "ink";
import { useSyncExternalStore, type ReactElement } from "react";
import type { Session } from "../session/session.ts";
import type { DetailSources } from "./detail.ts";
import { Screen } from "./screen.tsx";

const NAMED: [keyof Key, string][] = [
  ["upArrow", "up"],
  ["downArrow", "down"],
  ["leftArrow", "left"],
  ["rightArrow", "right"],
  ["pageUp", "pageup"],
  ["pageDown", "pagedown"],
  ["home", "home"],
  ["end", "end"],
  ["return", "enter"],
  ["escape", "escape"],
  ["tab", "tab"],
  ["backspace", "backspace"],
  ["delete", "backspace"],
];

const CONTROLS: Record<string, string> = {
  "\r": "enter",
  "\n": "enter",
  "\t": "tab",
  "\x7f": "backspace",
  "\x03": "ctrl-c",
};

/** Fast typing and pasting arrive as one chunk. */
function keysOf(input: string, key: Key): string[] {
  const named = NAMED.find(([flag]) => key[flag]);
  if (named) return [named[1]];
  return key.ctrl ? [`ctrl-${input}`] : Array.from(input, (character) => CONTROLS[character] ?? character);
}

interface AppProps {
  session: Session;
  sources: DetailSources;
  onKey(key: string): void;
}

export function App({ session, sources, onKey }: AppProps): ReactElement {
  const state = useSyncExternalStore(session.subscribe, () => session.state);
  useInput((input, key) => keysOf(input, key).forEach((name) => onKey(name)));
  return <Screen state={state} sources={sources} />;
}
