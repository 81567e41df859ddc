import { type BlockRead, isRule, isWordy, type Line, type Region, skipBlankLines } from "./lines.ts";

const LONGEST_HEADING = 60;
const OUTLINED = /^(?:\*+|#+|;+|={2,}) +(\p{L}.*?)(?: +[=*#;]+)?:?$/u;
/** "Usage:", "Known bugs:". Unlike "For example:", it is no part of a sentence. */
const LABEL =
  /^(?!(?:For|To|Then|Or|And|If|In|With|Here|Th\w+|It|You|E\.g|Use|Add|See|Try|Put|Like)\b)(\p{Lu}[\p{L}/-]*(?: [\p{L}/&-]+){0,3}):$/u;

const TITLE = /^(?!(?:Or|And|Then|Enjoy|Thanks|Have|Good)\b)(\p{Lu}[\p{L}/-]*(?: [\p{L}/&-]+){0,3})$/u;

/** A short line with a rule below it, and perhaps one above. */
export function readUnderlinedHeading(region: Region, start: number): BlockRead {
  const { lines } = region;
  const at = isRule(lines[start]?.text ?? "") ? start + 1 : start;
  const [title = "", rule = ""] = [lines[at]?.text, lines[at + 1]?.text];
  const isUnderlined = /^([-=~*_])\1{2,}$/.test(rule) && (at > start || Math.abs(rule.length - title.length) < 6);
  if (!isUnderlined || region.isSetOff || lines[start - 1]?.text || title.length > LONGEST_HEADING) return undefined;
  if (!/\p{L}{2}/u.test(title) || /\t| {3}/.test(title)) return undefined;
  return { block: { type: "heading", children: region.inlines(title.replace(/:$/, "")) }, next: at + 2 };
}

/** A heading of a Commentary, as Outline mode, Org or Markdown has it, or a label alone on its line. */
export function readCommentHeading(region: Region, start: number): BlockRead {
  const { lines } = region;
  const { text } = lines[start] as Line;
  const following = lines[skipBlankLines(lines, start + 1)];
  if (lines[start - 1]?.text || lines[start + 1]?.text || !following || text.length > LONGEST_HEADING) return undefined;
  const isBullet = text.startsWith("* ") && [following, lines[start - 2]].some((line) => line?.text.startsWith("* "));
  const title = (OUTLINED.exec(text) ?? LABEL.exec(text) ?? TITLE.exec(text))?.[1];
  if (!title || isBullet || title.endsWith(".") || (title.includes(" ") && !isWordy(title.toLowerCase(), 1)))
    return undefined;
  return { block: { type: "heading", children: region.inlines(title) }, next: start + 1 };
}
