import { readFileSync, realpathSync, statSync } from "node:fs";
import path from "node:path";
import { TexinfoFailure } from "../diagnostics.ts";
import { findFile } from "../files.ts";
import { LIMITS, tooLarge } from "../limits.ts";
import type { Location } from "../tree.ts";
import { COMMENT } from "./expanded-text.ts";
import { explosion } from "./input.ts";
import type { DirectiveHandler, ExpanderState } from "./state.ts";

interface Included {
  file: string;
  /** The same for every name of one file. */
  identity: string;
  text: string;
}

export function readSource(expander: ExpanderState, file: string): Included {
  const at = { file, line: 1 };
  let bytes: Buffer | undefined;
  try {
    const stats = statSync(file);
    // Reading a device or a pipe may never end.
    if (!stats.isFile() && !stats.isDirectory()) throw new Error("it is a device or a pipe");
    if (stats.size <= LIMITS.characters) bytes = readFileSync(file);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const cause = { ENOENT: "there is no such file", EISDIR: "it is a folder", EACCES: "permission denied" }[
      code ?? ""
    ];
    throw new TexinfoFailure("unreadable-file", at, `cannot read this file: ${cause ?? message}`);
  }
  if (!bytes) throw tooLarge(LIMITS.manualCharacters, "characters", at);
  expander.files.add(file);
  return { file, identity: realpathSync.native(file), text: expander.decoder.decode(bytes, file) };
}

function takeIncluded(expander: ExpanderState, command: string, at: Location): Included | undefined {
  const name = expander
    .expandText(expander.takeArgument(at))
    .replace(/@([@{} ])/g, "$1")
    .trim();
  // The including file's own folder is searched last. Text that no file holds has none.
  const beside = expander.files.has(at.file) ? [path.dirname(at.file)] : [];
  const found = findFile(name, expander.options, beside);
  if (++expander.includes > LIMITS.includes) throw explosion(`@${command}`, at);
  if ("file" in found) return readSource(expander, found.file);
  const text = expander.options.generated?.(name);
  if (text !== undefined) return { file: name, identity: name, text };
  const [message, hint] =
    found.fault === "outside"
      ? [`“${name}” is outside the manual's folders`, "If it is meant to be read, add its folder with -I."]
      : [`cannot find “${name}”`, "Check the name, or add its folder with -I."];
  const code = found.fault === "outside" ? "forbidden-include" : "missing-include";
  expander.report({ code, severity: "fatal", message: `@${command}: ${message}`, hint, at });
  return undefined;
}

/** The parser needs no raw mode: literal text reaches it with its special characters escaped. */
export function escaped(text: string): string {
  return text.replace(/[@{}]/g, "@$&").replaceAll(COMMENT, "");
}

function writeVerbatim(expander: ExpanderState, text: string, at: Location): void {
  expander.output.write(`@verbatim\n${escaped(text)}@end verbatim\n`, at, false);
}

export const includeDirectives: Record<string, DirectiveHandler> = {
  include(expander, command, at) {
    const included = takeIncluded(expander, command, at);
    if (!included) return;
    if (expander.input.isOpen(included.identity)) {
      const chain = expander.input.frames.filter((frame) => frame.kind === "file").map((frame) => frame.file);
      const names = [...chain, included.file].map((file) => path.basename(file));
      throw new TexinfoFailure(
        "include-cycle",
        at,
        `include cycle: ${names.join(" → ")}`,
        "Remove one of these @include lines.",
      );
    }
    expander.input.pushFile(included.text, included.file, included.identity, at);
  },
  verbatiminclude(expander, command, at) {
    const included = takeIncluded(expander, command, at);
    if (!included) return;
    expander.input.spend(included.text.length, included.file, at);
    writeVerbatim(expander, included.text, at);
  },
  verbatim(expander, name, at) {
    expander.takeArgument(at);
    writeVerbatim(expander, expander.input.takeBlock(name, at), at);
  },
  verb(expander, _, at) {
    const text = expander.input.take(/\{([^\n])([\s\S]*?)\1\}/uy)?.[2];
    if (text === undefined)
      throw new TexinfoFailure("unclosed-brace", at, "@verb is never closed", "Write “@verb{|text|}”.");
    expander.output.write(`@verb{${escaped(text).replaceAll("\n", "@*")}}`, at, false);
  },
};
