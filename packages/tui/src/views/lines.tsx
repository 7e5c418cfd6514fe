import { Box, Text } from "ink";
import type { ReactElement } from "react";
import type { Size } from "../state/layout.ts";

/** Lines that already fit, in a box of fixed size. */
export function Lines({ lines, size }: { lines: readonly string[]; size: Size }): ReactElement {
  return (
    <Box flexDirection="column" flexShrink={0} width={size.columns} height={size.rows}>
      {lines.slice(0, size.rows).map((line, at) => (
        <Text key={at} wrap="truncate">
          {line || " "}
        </Text>
      ))}
    </Box>
  );
}
