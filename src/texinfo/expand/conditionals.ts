import { suggest } from "../../suggest.ts";
import type { Location } from "../tree.ts";
import type { Directive, Expander } from "./expander.ts";
import { takeBraced } from "./macros.ts";

const FORMATS = ["docbook", "html", "info", "latex", "plaintext", "tex", "xml"];

function enter(expander: Expander, name: string, holds: boolean, at: Location): void {
  if (holds) expander.open.push({ name, at });
  else expander.input.takeBlock(name, at, new RegExp(`^[ \\t]*@${name}(?![\\w-])`));
}

const when =
  (test: (expander: Expander, argument: string) => boolean): Directive =>
  (expander, name, at) =>
    enter(expander, name, test(expander, expander.takeArgument(at)), at);

const isSet = (expander: Expander, flag: string) => expander.flags.has(expander.expandText(flag).trim());

/** Blocks that are either read as if they were not there, or passed over. */
export const conditionalBlocks: Record<string, Directive> = {
  ifset: when(isSet),
  ifclear: when((expander, flag) => !isSet(expander, flag)),
  ifcommanddefined: when((expander, name) => expander.isDefined(name)),
  ifcommandnotdefined: when((expander, name) => !expander.isDefined(name)),
  // @group only keeps lines on one sheet of paper.
  group: when(() => true),
  ...Object.fromEntries([
    ...["ignore", "direntry", "docbook", "latex", "tex", "xml"].map((name) => [name, when(() => false)]),
    ...FORMATS.map((format) => [`if${format}`, when((expander) => expander.formats.has(format))]),
    ...FORMATS.map((format) => [`ifnot${format}`, when((expander) => !expander.formats.has(format))]),
  ]),
};

const inline =
  (count: number, choose: (expander: Expander, first: string, rest: string[]) => string | undefined): Directive =>
  (expander, name, at) => {
    if (!expander.input.take(/\{/y)) return expander.error(at, `@${name} needs braces`, `Write “@${name}{…}”.`);
    const [first = "", ...rest] = takeBraced(expander.input, name, at, count).map((value) => value.trim());
    expander.input.pushExpansion(choose(expander, first, rest) ?? "", `@${name}`, at);
  };

export const conditionalDirectives: Record<string, Directive> = {
  ...conditionalBlocks,
  inlinefmt: inline(2, (expander, format, [text]) => (expander.formats.has(format) ? text : "")),
  inlinefmtifelse: inline(3, (expander, format, [then, otherwise]) =>
    expander.formats.has(format) ? then : otherwise,
  ),
  inlineifset: inline(2, (expander, flag, [text]) => (isSet(expander, flag) ? text : "")),
  inlineifclear: inline(2, (expander, flag, [text]) => (isSet(expander, flag) ? "" : text)),

  end(expander, _, at) {
    const name = expander.input.take(/[ \t]+([\w-]+)/y)?.[1] ?? "";
    if (!Object.hasOwn(conditionalBlocks, name)) return expander.output.write(`@end ${name}`, at, false);
    expander.takeArgument(at);
    const index = expander.open.findLastIndex((block) => block.name === name);
    if (index >= 0) expander.open.splice(index, 1);
    else expander.error(at, `“@end ${name}” has no @${name} to close`, "Remove it, or add the opening line.");
  },
  set(expander, _, at) {
    const [, flag, value = ""] = /^([\w-][^\s{}\\~`^+"<>|@]*)(?:\s+(.*))?$/s.exec(expander.takeArgument(at)) ?? [];
    if (flag) expander.flags.set(flag, value);
    else expander.error(at, "@set needs a flag's name", "Write “@set name value”.");
  },
  clear(expander, _, at) {
    expander.flags.delete(expander.takeArgument(at));
  },
  value(expander, _, at) {
    const flag = expander.input.take(/\{([^\s{}]+)\}/y)?.[1];
    if (!flag) return expander.error(at, "@value needs a flag's name in braces", "Write “@value{name}”.");
    const value = expander.flags.get(flag);
    if (value === undefined) {
      const near = suggest(flag, expander.flags.keys());
      const hint = near ? `Did you mean “${near}”?` : `Add “@set ${flag} …”, or pass -D '${flag} …'.`;
      expander.error(at, `the flag “${flag}” is not set`, hint);
    }
    expander.input.pushExpansion(value ?? `@{No value for ‘${flag}’@}`, `@value{${flag}}`, at);
  },
};
