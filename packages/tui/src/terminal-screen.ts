// Ink lays out the frames and reads the keys; this puts the frames on the screen. Ink's own updates count on where
// the cursor was left: they drift in its incremental mode, and clear the scrollback when a frame is as tall as the
// terminal. Here each changed line is written at its absolute place, so nothing flickers and nothing scrolls.
import { Writable } from "node:stream";
import { render, type Instance } from "ink";
import type { ReactElement } from "react";
import type { Size } from "./state/layout.ts";

/** The alternate screen, with no cursor and no line wrapping. */
const ENTER = "\x1b[?1049h\x1b[?25l\x1b[?7l";
const LEAVE = "\x1b[?7h\x1b[?1049l\x1b[?25h";
const CLEAR = "\x1b[2J";

export function terminalSize(): Size {
  return { columns: Math.max(20, process.stdout.columns || 80), rows: process.stdout.rows || 24 };
}

/** Shows an element on the alternate screen, and gives the terminal back as it was, even after a crash. */
export class TerminalScreen {
  readonly #element: ReactElement;
  readonly #onCrash: (error: unknown) => void;
  #ink: Instance | undefined;
  #isShown = false;
  #frame = "";
  /** What the terminal shows; unknown after a resize. */
  #lines: string[] | undefined;

  constructor(element: ReactElement, onCrash: (error: unknown) => void) {
    this.#element = element;
    this.#onCrash = onCrash;
  }

  show(): void {
    if (this.#isShown) return;
    this.#isShown = true;
    this.#lines = undefined;
    process.stdout.write(ENTER);
    process.prependListener("exit", this.hide);
    const frames = new Writable({
      decodeStrings: false,
      write: (text: string, _encoding, done) => {
        if (text.includes("\n")) this.#paint((this.#frame = text));
        done();
      },
    });
    const stdout = Object.defineProperty(frames, "columns", {
      get: () => terminalSize().columns,
    }) as NodeJS.WriteStream;
    // In debug mode Ink hands over each frame whole, with no cursor movement.
    this.#ink = render(this.#element, { stdout, debug: true, exitOnCtrlC: false, patchConsole: false });
    this.#ink.waitUntilExit().catch(this.#onCrash);
  }

  repaint(): void {
    this.#lines = undefined;
    this.#paint(this.#frame);
  }

  readonly hide = (): void => {
    if (!this.#isShown) return;
    this.#isShown = false;
    this.#ink?.unmount();
    process.off("exit", this.hide);
    if (process.stdin.isRaw) process.stdin.setRawMode(false);
    process.stdout.write(LEAVE);
  };

  #paint(frame: string): void {
    if (!this.#isShown) return;
    const framed = frame.split("\n");
    const lines = Array.from({ length: terminalSize().rows }, (_, row) => framed[row] ?? "");
    const changes = lines
      .map((line, row) => (line === (this.#lines?.[row] ?? "") ? "" : `\x1b[${row + 1};1H\x1b[2K${line}`))
      .join("");
    // Terminals that know synchronized output show the frame all at once.
    if (changes || !this.#lines) process.stdout.write(`\x1b[?2026h${this.#lines ? "" : CLEAR}${changes}\x1b[?2026l`);
    this.#lines = lines;
  }
}
