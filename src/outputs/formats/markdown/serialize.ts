/**
 * mdast as text. The library tries some forty patterns on each word of code, each address and each piece of text, which
 * would be most of this format's time. So a line that plainly needs no escape is written here, and the library gets the
 * rest.
 */

import type { Heading, Paragraph, PhrasingContent, RootContent } from "mdast";
import { gfmToMarkdown } from "mdast-util-gfm";
import { defaultHandlers, type Handle, type Options, toMarkdown } from "mdast-util-to-markdown";

const MAY_BE_MARKUP = /[\\`*_[\]<>&#|~$@\r\n]|!$|:\/|[Ww]{2}\./;
const MAY_START_BLOCK = /^(?:[\s+=:-]|\d+[.)]|\d+$)/;
const PLAIN_CODE = /^[^`| \r\n](?:[^`|\r\n]*[^`| \r\n])?$/;
const PLAIN_RELATIVE_ADDRESS = /^[\w./#%+-]+$/;
const PLAIN_EMPHASIS = /^[A-Za-z\d](?:[A-Za-z\d -]*[A-Za-z\d])?$/;

function plainPart(node: PhrasingContent, previous: PhrasingContent | undefined): string | undefined {
  switch (node.type) {
    case "text":
      return MAY_BE_MARKUP.test(node.value) ? undefined : node.value;
    case "inlineCode":
      return PLAIN_CODE.test(node.value) && previous?.type !== node.type ? `\`${node.value}\`` : undefined;
    case "emphasis": {
      const [only] = node.children;
      const isPlain = node.children.length === 1 && only?.type === "text" && PLAIN_EMPHASIS.test(only.value);
      return isPlain && previous?.type !== node.type ? `*${only.value}*` : undefined;
    }
    case "link": {
      const label = PLAIN_RELATIVE_ADDRESS.test(node.url) ? plainLine(node.children) : undefined;
      return label === undefined || label.includes("]") ? undefined : `[${label}](${node.url})`;
    }
    case "html":
      return node.value;
    default:
      return undefined;
  }
}

function plainLine(content: PhrasingContent[]): string | undefined {
  let line = "";
  for (let index = 0; index < content.length; index++) {
    const part = plainPart(content[index] as PhrasingContent, content[index - 1]);
    if (part === undefined) return undefined;
    line += part;
  }
  return line;
}

const paragraph: Handle = (node: Paragraph, parent, state, info) => {
  const line = plainLine(node.children);
  const isPlain = line !== undefined && !MAY_START_BLOCK.test(line) && line.trimEnd() === line;
  return isPlain ? line : defaultHandlers.paragraph(node, parent, state, info);
};

const heading: Handle = (node: Heading, parent, state, info) => {
  const line = plainLine(node.children);
  const isPlain = line && line.trim() === line;
  return isPlain ? `${"#".repeat(node.depth)} ${line}` : defaultHandlers.heading(node, parent, state, info);
};

const OPTIONS: Options = {
  bullet: "-",
  rule: "-",
  extensions: [gfmToMarkdown({ tablePipeAlign: false })],
  // GitHub reads what is between two of these as mathematics.
  unsafe: [{ character: "$", inConstruct: "phrasing", notInConstruct: ["destinationRaw", "autolink"] }],
};

export function serialize(children: RootContent[]): string {
  return toMarkdown({ type: "root", children }, { ...OPTIONS, handlers: { paragraph, heading } });
}
