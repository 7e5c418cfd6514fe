import assert from "node:assert";
import type { TestContext } from "yamlsuite";

export async function testStartsInAnEmptyFolder({ accept }: TestContext): Promise<void> {
  const listing = await accept.run("console.log(fs.readdirSync('.').length)");
  assert(listing.trim() === "0");
}
