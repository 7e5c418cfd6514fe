export type { Driver } from "./driver/driver.ts";
export { runApp } from "./run-app.tsx";
