/** Running text: where a paragraph ends, and which of its line breaks its author meant. */

import { SENTINELS } from "./directives.ts";
import { FENCE } from "./examples.ts";
import {
  type DocLine,
  endsSentence,
  isDrawing,
  isFilled,
  isLaidOut,
  isWordy,
  type Region,
  widthWith,
} from "./lines.ts";
import { isRunningText, readStructure } from "./structure.ts";

/** A line that ends before this column was not broken by filling. */
const SHORT_LINE = 44;
/** A new sentence that is indented more than this is set off, and does not merely hang. */
const DEEPEST_HANG = 3;

const startsInLowerCase = ({ text }: DocLine) => /^\(?\p{Ll}/u.test(text);
const LABELLED_KEY = new RegExp(`: +[${SENTINELS}][${SENTINELS} ]*$`);
const isLabelledKey = ({ text }: DocLine) => LABELLED_KEY.test(text.slice(-16));
const endsWithAddress = ({ text }: DocLine) => /:\/\/\S+$/.test(text.slice(-200));

/** The index of the line after the paragraph that starts at `start`. `isSummary` keeps its first sentence apart. */
export function endOfParagraph(region: Region, start: number, isSummary = false): number {
  const { lines, margin } = region;
  const startsStructure = (at: number, isSetOff: boolean) =>
    !isRunningText(lines[at] as DocLine) &&
    readStructure({ ...region, isSetOff, inlines: () => [], blocks: () => [] }, at) !== undefined;
  /** Whether the line at `at` is indented only to show that the text above it goes on. */
  const hangs = (at: number) => {
    const [previous, line] = [lines[at - 1] as DocLine, lines[at]];
    const depth = line?.text ? line.indent - Math.max(margin, previous.indent) : 0;
    if (!line || depth <= 0 || previous.text.endsWith(":") || isLaidOut(line)) return false;
    const isWrapped = isFilled(previous, line);
    const goesOn = endsSentence(previous.text) ? depth <= DEEPEST_HANG : isWrapped || startsInLowerCase(line);
    return goesOn && isWordy(line.text, isWrapped ? 1 : 4) && !startsStructure(at, true);
  };

  let next = start + 1;
  for (let line = lines[next]; line?.text; line = lines[++next]) {
    const previous = lines[next - 1] as DocLine;
    if (FENCE.test(line.text) || (endsWithAddress(previous) && /^\p{Lu}\p{Ll}/u.test(line.text))) break;
    if (line.indent > Math.max(margin, previous.indent)) {
      if (hangs(next)) continue;
      break;
    }
    const isWrapped = isFilled(previous, line);
    if (endsSentence(previous.text) && !startsInLowerCase(line)) {
      const leavesHang = previous.indent > line.indent && next > start + 1;
      if ((isSummary && next === start + 1) || leavesHang || hangs(next + 1)) break;
      if (!isWrapped && line.indent <= (lines[start] as DocLine).indent) break;
    }
    if (previous.text.endsWith(":") && !isWrapped) break;
    if (isDrawing(line.text) || (isLaidOut(line) && !isWordy(line.text, 7)) || startsStructure(next, region.isSetOff))
      break;
  }
  return next;
}

/** Whether each line that does not hang starts an item, as when a sentence lists its alternatives one below another. */
function isEnumeration(lines: DocLine[]): boolean {
  const itemEnds = lines.filter((_, at) => lines[at + 1]?.indent === lines[0]?.indent);
  return itemEnds.filter(({ text }) => /[,;.)]$|, (?:or|and)$/.test(text)).length > itemEnds.length * 0.7;
}

function keepsBreak(previous: DocLine, line: DocLine, isSetOff: boolean): boolean {
  if (isLabelledKey(previous) && !startsInLowerCase(line)) return true;
  if (line.indent > previous.indent) return false;
  const goesOn = /[\p{Ll},]$/u.test(previous.text) && (startsInLowerCase(line) || /^[A-Z-]+\.(?: |$)/.test(line.text));
  const isShort = widthWith(previous, line) < SHORT_LINE;
  return isSetOff ? isShort || (!goesOn && !isFilled(previous, line)) : isShort && !goesOn;
}

/** The lines as one, with a newline where a break has to stay. */
export function unfill(lines: DocLine[], isSetOff: boolean): string {
  const itemIndent = isSetOff && isEnumeration(lines) ? lines[0]?.indent : undefined;
  let text = lines[0]?.text ?? "";
  for (let at = 1; at < lines.length; at++) {
    const [previous, line] = [lines[at - 1] as DocLine, lines[at] as DocLine];
    // A name that is broken at its hyphen is one word.
    const isHyphenated = /\w-$/.test(previous.text) && !/^(?:and|or|to) /.test(line.text);
    if (line.indent === itemIndent || keepsBreak(previous, line, isSetOff)) text += "\n";
    else if (!isHyphenated) text += " ";
    text += line.text;
  }
  return text;
}

const QUOTATION_OR_ADDRESS = /[`‘][^`‘]{1,80}?['’](?!\w)|<?https?:\S+/g;

/** Whether lines that are set off from the text are sentences, which may be reflowed. */
export function isProse(lines: DocLine[]): boolean {
  const [first, second] = lines;
  if (lines.some(isLaidOut)) return false;
  const text = lines.map((line) => line.text).join(" ");
  const unquoted = text.replace(QUOTATION_OR_ADDRESS, "name");
  if (unquoted !== text && /^(?:name|and|or|[\s,.])+$/.test(unquoted)) return true;
  if (text.endsWith(":")) return isWordy(unquoted, 1);
  const isWrapped = first && second && isFilled(first, second);
  return isWordy(unquoted, endsSentence(text) || unquoted !== text ? 2 : isWrapped ? 4 : 8);
}

/** Whether a line amid running text is a shell command, or a statement of another language. */
export const isStatement = ({ text }: DocLine) => /^\$ \w|^[\w -]{1,30} (?:::?)?= .*;$|^\w.*\) ?\{$/.test(text);
