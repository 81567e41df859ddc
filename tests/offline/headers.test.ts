import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { HOST_FILES, SECURITY_HEADERS } from "../../deploy/headers.ts";
import { PROJECT } from "../support/command.ts";

const read = (name) => readFileSync(join(PROJECT, name), "utf8");

test.for(Object.entries(HOST_FILES))("%s is what deploy/headers.ts writes", ([name, text]) => {
  expect(read(name)).toBe(text);
});

test("the docs give the policy as it is", () => {
  const directives = SECURITY_HEADERS["Content-Security-Policy"].split("; ");
  expect(directives.filter((directive) => !read("docs/deploy.md").includes(directive))).toEqual([]);
});
