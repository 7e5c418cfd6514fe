import { baseName } from "./match-test-type.ts";

type Subject = "name" | "file" | "type";

/** The values of the `--only-run-*` and `--dont-run-*` flags, and `--skip-all`. */
export interface Filters {
  skipAll: boolean;
  only: Record<Subject, readonly string[]>;
  dont: Record<Subject, readonly string[]>;
}

const SUBJECTS: Subject[] = ["name", "file", "type"];

export function hasFilters({ skipAll, only, dont }: Filters): boolean {
  return skipAll || SUBJECTS.some((subject) => only[subject].length + dont[subject].length > 0);
}

/** Why the filters skip a YAML case, if they do. `type` is absent for a case that no type takes. */
export function filterReason(
  filters: Filters,
  title: string,
  file: string,
  type: string | undefined,
): string | undefined {
  if (filters.skipAll) return "--skip-all was given";
  for (const subject of SUBJECTS) {
    const [only, dont] = [filters.only[subject], filters.dont[subject]];
    if (only.length + dont.length === 0) continue;
    const text = { name: title, file: baseName(file), type }[subject]?.toLowerCase();
    const holds = (value: string): boolean => text?.includes(value.toLowerCase()) ?? false;
    if (only.length > 0 && !only.some(holds)) {
      return `--only-run-${subject}: the ${subject} does not contain ${only.map((value) => `"${value}"`).join(" or ")}`;
    }
    const excluded = dont.find(holds);
    if (excluded !== undefined) return `--dont-run-${subject}: the ${subject} contains "${excluded}"`;
  }
  return undefined;
}
