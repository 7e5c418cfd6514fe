export type { Driver } from "./driver.ts";
export { runApp } from "./run-app.tsx";
