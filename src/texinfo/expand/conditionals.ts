import { TexinfoFailure } from "../diagnostics.ts";
import { LIMITS } from "../limits.ts";
import { noteTexMacros } from "../tex-macros.ts";
import type { Location } from "../tree.ts";
import { escaped } from "./includes.ts";
import { takeBraced } from "./macros.ts";
import type { DirectiveHandler, ExpanderState } from "./state.ts";
import { displaysIn, hasOtherForm } from "./tex-displays.ts";

const FORMATS = ["docbook", "html", "info", "latex", "plaintext", "tex", "xml"];

function open(expander: ExpanderState, name: string, at: Location): void {
  if (expander.open.push({ name, at }) <= LIMITS.nesting) return;
  const problem = `conditionals and groups are nested more than ${LIMITS.nesting} deep`;
  throw new TexinfoFailure("nesting-too-deep", at, problem, "Look for a missing @end before this line.");
}

const openerOf = (name: string) => new RegExp(`^[ \\t]*@${name}(?![\\w-])`);

const when =
  (test: (expander: ExpanderState, argument: string) => boolean): DirectiveHandler =>
  (expander, name, at) => {
    if (test(expander, expander.takeArgument(at))) open(expander, name, at);
    else expander.input.takeBlock(name, at, openerOf(name));
  };

const unread: DirectiveHandler = (expander, name, at) => {
  if (!expander.takeArgument(at).includes(`@end ${name}`)) expander.input.takeBlock(name, at);
};

const forTex: DirectiveHandler = (expander, name, at) => {
  const frame = expander.input.top;
  const start = frame?.position ?? 0;
  if (expander.takeArgument(at).includes(`@end ${name}`)) return;
  const block = expander.input.takeBlock(name, at, name === "iftex" ? openerOf(name) : undefined);
  if (!expander.options.texMath) return;
  noteTexMacros(block, expander.texMacros);
  const formulas = displaysIn(block);
  if (!frame || formulas.length === 0 || hasOtherForm(frame, start, expander.formats)) return;
  for (const formula of formulas)
    expander.output.write(`@displaymath\n${escaped(formula)}\n@end displaymath\n`, at, false);
};

const isSet = (expander: ExpanderState, flag: string) => expander.flags.has(expander.expandText(flag).trim());

/** Blocks that are either read as if they were not there, or passed over. */
const conditionalBlocks: Record<string, DirectiveHandler> = {
  ifset: when(isSet),
  ifclear: when((expander, flag) => !isSet(expander, flag)),
  ifcommanddefined: when((expander, name) => expander.isDefined(name)),
  ifcommandnotdefined: when((expander, name) => !expander.isDefined(name)),
  // @group only keeps lines on one sheet of paper.
  group(expander, name, at) {
    open(expander, name, at);
    if (expander.input.take(/(?=[ \t]*(?:\n|$))/y)) expander.takeArgument(at);
  },
  ...Object.fromEntries([
    ...["ignore", "direntry", "docbook", "latex", "xml"].map((name) => [name, unread]),
    ...FORMATS.map((format) => [`if${format}`, when((expander) => expander.formats.has(format))]),
    ...FORMATS.map((format) => [`ifnot${format}`, when((expander) => !expander.formats.has(format))]),
  ]),
  tex: forTex,
  iftex: forTex,
};

/** Gives the text that a command in braces stands for. */
type Choice = (expander: ExpanderState, first: string, rest: string[], at: Location) => string | undefined;

const inline =
  (count: number, choose: Choice): DirectiveHandler =>
  (expander, name, at) => {
    if (!expander.input.take(/\{/y))
      return expander.error("missing-braces", at, `@${name} needs braces`, `Write “@${name}{…}”.`);
    const [first = "", ...rest] = takeBraced(expander.input, name, at, count);
    expander.input.pushExpansion(choose(expander, first.trim(), rest, at) ?? "", `@${name}`, at);
  };

export const conditionalDirectives: Record<string, DirectiveHandler> = {
  ...conditionalBlocks,
  inlinefmt: inline(2, (expander, format, [text]) => (expander.formats.has(format) ? text : "")),
  inlinefmtifelse: inline(3, (expander, format, [then, otherwise]) =>
    expander.formats.has(format) ? then : otherwise,
  ),
  inlineraw: inline(2, (expander, format, [text = ""], at) => {
    if (format !== "html") return "";
    expander.output.write("@inlineraw{", at, false);
    return `${text.trim()}}`;
  }),
  inlineifset: inline(2, (expander, flag, [text]) => (isSet(expander, flag) ? text : "")),
  inlineifclear: inline(2, (expander, flag, [text]) => (isSet(expander, flag) ? "" : text)),

  end(expander, _, at) {
    const name = expander.input.take(/[ \t]+([\w-]+)/y)?.[1] ?? "";
    if (!Object.hasOwn(conditionalBlocks, name)) return expander.output.write(`@end ${name}`, at, false);
    expander.takeArgument(at);
    const index = expander.open.findLastIndex((block) => block.name === name);
    if (index >= 0) expander.open.splice(index, 1);
    else
      expander.error("stray-end", at, `“@end ${name}” has no @${name} to close`, "Remove it, or add the opening line.");
  },
  set(expander, _, at) {
    const [, flag, value = ""] = /^([\w-][^\s{}\\~`^+"<>|@]*)(?:\s+(.*))?$/s.exec(expander.takeArgument(at)) ?? [];
    if (flag) expander.flags.set(flag, value);
    else expander.error("missing-argument", at, "@set needs a flag's name", "Write “@set name value”.");
  },
  clear(expander, _, at) {
    expander.flags.delete(expander.takeArgument(at));
  },
  value(expander, _, at) {
    const flag = expander.input.take(/[ \t]*\{([^\s{}]+)\}/y)?.[1];
    if (!flag)
      return expander.error("missing-argument", at, "@value needs a flag's name in braces", "Write “@value{name}”.");
    const value = expander.flags.get(flag);
    if (value === undefined) {
      const near = expander.suggest(flag, expander.flags.keys());
      const hint = near ? `Did you mean “${near}”?` : `Add “@set ${flag} …”, or pass -D '${flag} …'.`;
      expander.warn("unset-flag", at, `the flag “${flag}” is not set`, hint);
    }
    expander.input.pushExpansion(value ?? `@{No value for \`${flag}'@}`, `@value{${flag}}`, at);
  },
};
