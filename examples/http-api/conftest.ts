import { once } from "node:events";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { skip, type Config, type Item, type OptionParser, type Session } from "yamlsuite";
import { createApi } from "./server.ts";

let api: string;
let server: Server | undefined;

export function addOptions(parser: OptionParser): void {
  parser.addOption("--api", {
    choices: ["stable", "devel"],
    default: "stable",
    help: "Which build of the API to test",
  });
}

export function configure(config: Config): void {
  api = config.getOption("--api");
}

export async function sessionStart(_session: Session): Promise<void> {
  server = createApi(api).listen(0, "127.0.0.1");
  await once(server, "listening");
  process.env.API_URL = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

export function sessionFinish(): void {
  server?.close();
}

export function reportHeader(): string {
  return `api: ${api}`;
}

export function setupItem(item: Item): void {
  if (item.tags.includes("devel") && api !== "devel") skip("needs --api devel");
}
