import { fail, type Handler } from "yamlsuite";

export const checkNumber: Handler<{ n: number }> = ({ testInfo }) => {
  if (!process.env.FIXED && (testInfo.n === 17 || testInfo.n === 25)) fail("bad luck");
};
