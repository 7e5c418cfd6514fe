import type { Handler } from "yamlsuite";

export const request: Handler<{ path: string }> = async ({ testInfo, signal }) => {
  const response = await fetch(new URL(testInfo.path, process.env.API_URL), { signal });
  return { status: response.status, body: await response.json() };
};
