// Runs a command in a pseudo-terminal, and keeps its screen as a terminal would show it.
import pty from "@lydell/node-pty";
import xterm from "@xterm/headless";

export function openTerminal(file, args, { cwd, env, cols = 80, rows = 24 }) {
  const terminal = new xterm.Terminal({ cols, rows, allowProposedApi: true });
  const child = pty.spawn(file, args, {
    cwd,
    cols,
    rows,
    env: { ...env, TERM: env.TERM === "dumb" ? "dumb" : "xterm-256color" },
  });
  const session = {
    terminal,
    child,
    /** Every byte that the command wrote. */
    raw: "",
    exited: new Promise((resolve) => child.onExit(({ exitCode }) => terminal.write("", () => resolve(exitCode)))),
    screen() {
      const { active } = terminal.buffer;
      return Array.from({ length: active.length }, (_, row) => active.getLine(row).translateToString(true)).join("\n");
    },
    resize(columns, lines) {
      terminal.resize(columns, lines);
      child.resize(columns, lines);
    },
  };
  child.onData((data) => {
    session.raw += data;
    terminal.write(data);
  });
  return session;
}
