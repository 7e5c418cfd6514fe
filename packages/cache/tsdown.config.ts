import { defineConfig } from "tsdown";

export default defineConfig({
  entry: "src/index.ts",
  platform: "node",
  // The Cache interface is copied in from core, so that this package stands alone.
  tsconfig: "../../tsconfig.json",
  dts: { eager: true },
});
