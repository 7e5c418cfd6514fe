export interface Size {
  columns: number;
  rows: number;
}

export interface Layout {
  isWide: boolean;
  tree: Size;
  detail: Size;
}

const WIDE_FROM = 110;
/** Two lines of header, and one of hints. */
export const CHROME_ROWS = 3;
export const DIVIDER = " │ ";

/** Side by side when wide; otherwise stacked, and then the pane in focus gets most of the height. */
export function layoutOf({ columns, rows }: Size, focus: "tree" | "detail"): Layout {
  const body = Math.max(3, rows - CHROME_ROWS);
  if (columns >= WIDE_FROM) {
    const tree = Math.floor(columns * 0.4);
    return {
      isWide: true,
      tree: { columns: tree, rows: body },
      detail: { columns: columns - tree - DIVIDER.length, rows: body },
    };
  }
  const tree = focus === "detail" ? 1 : Math.max(1, Math.floor(body * 0.35));
  return { isWide: false, tree: { columns, rows: tree }, detail: { columns, rows: body - tree - 1 } };
}
