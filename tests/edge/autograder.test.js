// The example of docs/edge.md, run as it is printed there.
import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { promisify } from "node:util";
import { afterAll, expect, test } from "vitest";
import { serveEdge } from "../../scripts/edge.mjs";
import { inProject } from "../../scripts/shell.mjs";

const edge = await serveEdge(0);
afterAll(() => edge.close());

test("the autograder marks its class", async () => {
  const [, source] = /```js\n(.*?)```/s.exec(readFileSync(inProject("docs/edge.md"), "utf8"));
  const { stdout } = await promisify(execFile)("node", ["--input-type=module", "-e", source, "grade.mjs", edge.url]);
  expect(stdout).toMatch(/^1 right\n2 unfinished\n3 De Morgan.*\n$/);
});
