import assert from "node:assert";
import type { TestContext } from "yamlsuite";

export async function testHasTheSpecialFolder({ accept }: TestContext): Promise<void> {
  const listing = await accept.run("console.log(fs.readdirSync('.').join())");
  assert(listing.trim() === "special");
}
