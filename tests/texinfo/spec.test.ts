import path from "node:path";
import { describe, expect, test } from "vitest";
import { TexinfoFailure } from "../../src/texinfo/diagnostics.ts";
import { parseFile } from "../../src/texinfo/parse.ts";
import { scratchFolder } from "../support/scratch.ts";
import { diagnosticLine, outline } from "./outline.ts";
import { readSpecs } from "./spec-files.ts";

function parsed(files: Record<string, string>): string[] {
  const folder = scratchFolder(files);
  const faults: string[] = [];
  const report = (diagnostic) => faults.push(diagnosticLine(diagnostic, folder));
  try {
    return [...outline(parseFile(path.join(folder, "main.texi"), { report })), ...faults];
  } catch (error) {
    if (!(error instanceof TexinfoFailure)) throw error;
    return [...faults, `stopped: ${diagnosticLine(error.diagnostic, folder)}`];
  }
}

describe.each(readSpecs(path.join(import.meta.dirname, "spec")))("%s", (_, cases) => {
  for (const { title, files, expected } of cases) test(title, () => expect(parsed(files).join("\n")).toBe(expected));
});
