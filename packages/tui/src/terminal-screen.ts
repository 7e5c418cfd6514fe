import { render, type Instance } from "ink";
import type { ReactElement } from "react";
import type { Size } from "./state/layout.ts";

const ENTER = "\x1b[?1049h";
const CLEAR = "\x1b[2J\x1b[H";
const LEAVE = "\x1b[?1049l\x1b[?25h";

export function terminalSize(): Size {
  return { columns: Math.max(20, process.stdout.columns || 80), rows: process.stdout.rows || 24 };
}

/**
 * When a frame is as tall as the terminal, as the old one is after a resize, Ink clears the scrollback too.
 * So it sees a terminal of endless height that never resizes, and the app is mounted afresh instead.
 */
function steadyStdout(): NodeJS.WriteStream {
  const overrides: Record<PropertyKey, unknown> = {
    rows: Infinity,
    columns: terminalSize().columns,
    on() {},
    off() {},
  };
  return new Proxy(process.stdout, {
    get(stream, key) {
      const value: unknown = Object.hasOwn(overrides, key) ? overrides[key] : Reflect.get(stream, key);
      return typeof value === "function" ? value.bind(stream) : value;
    },
  });
}

/** Shows an element on the alternate screen, and gives the terminal back as it was, even after a crash. */
export class TerminalScreen {
  readonly #element: ReactElement;
  readonly #onCrash: (error: unknown) => void;
  #ink: Instance | undefined;

  constructor(element: ReactElement, onCrash: (error: unknown) => void) {
    this.#element = element;
    this.#onCrash = onCrash;
  }

  show(): void {
    if (this.#ink) this.#ink.unmount();
    else {
      process.stdout.write(ENTER);
      process.prependListener("exit", this.hide);
    }
    process.stdout.write(CLEAR);
    this.#ink = render(this.#element, {
      stdout: steadyStdout(),
      exitOnCtrlC: false,
      patchConsole: false,
      incrementalRendering: true,
      maxFps: 60,
    });
    this.#ink.waitUntilExit().catch(this.#onCrash);
  }

  readonly hide = (): void => {
    if (!this.#ink) return;
    this.#ink.unmount();
    this.#ink = undefined;
    process.off("exit", this.hide);
    if (process.stdin.isRaw) process.stdin.setRawMode(false);
    process.stdout.write(LEAVE);
  };
}
