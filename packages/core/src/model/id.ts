/** A test's id: its file, relative to the root, and its name in that file. */
export function testId({ file, name }: { file: string; name: string }): string {
  return `${file}::${name}`;
}

export function fileOfId(id: string): string {
  return id.split("::", 1)[0]!;
}
