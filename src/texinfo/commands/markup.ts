import { appendAll, appendText, trim } from "../inline-list.ts";
import type { CommandTable } from "../parser.ts";
import { plainText } from "../text.ts";
import { type Inline, type Reference, STYLES, type StyleCommand } from "../tree.ts";
import { checkTitle } from "./structure.ts";
import { each, inline } from "./table.ts";

export function isStyle(name: string): name is StyleCommand {
  return STYLES.includes(name as StyleCommand);
}

/** An argument that names something, on one line. */
function word(content: Inline[] | undefined): string {
  return content ? plainText(content, true).replace(/\s+/g, " ").trim() : "";
}

/** Splits `(manual)node`, the way that menus and old references name a node of another manual. */
export function splitManual(node: Inline[]): { manual: string; node: Inline[] } {
  const [first] = node;
  const match = first?.type === "text" && /^\(([^()]+)\)(.*)$/s.exec(first.value);
  if (!match) return { manual: "", node };
  return { manual: match[1] ?? "", node: trim([{ type: "text", value: match[2] ?? "" }, ...node.slice(1)]) };
}

/** Every element gets the one `command`, and not a copy of it from the source. */
const style = (command: StyleCommand) =>
  inline((parser, name, content) => content.push({ type: "style", command, children: parser.bracedShared(name) }));

const reference = (command: Reference["command"]) =>
  inline((parser, name, content) => {
    const at = parser.location();
    const isShort = command === "inforef" || command === "link";
    const values = parser.bracedArguments(name, isShort ? 3 : 5);
    // The short forms have no title before the manual.
    if (isShort && values.length > 2) values.splice(2, 0, []);
    const [written = [], label = [], title = [], file, book = []] = values;
    const { manual, node } = splitManual(written);
    content.push({ type: "reference", command, node, label, title, manual: word(file) || manual, book, at });
  });

export const markupCommands: CommandTable = {
  ...Object.fromEntries(STYLES.map((command) => [command, style(command)])),
  xref: reference("xref"),
  pxref: reference("pxref"),
  ref: reference("ref"),
  inforef: reference("inforef"),
  link: reference("link"),
  ...each(
    "url uref",
    inline((parser, name, content) => {
      const at = parser.location();
      const [address, text = [], replacement = []] = parser.bracedArguments(name, 3);
      const children = replacement.length > 0 ? replacement : text;
      content.push({ type: "url", address: word(address), children, at });
    }),
  ),
  email: inline((parser, name, content) => {
    const at = parser.location();
    const [address, children = []] = parser.bracedArguments(name, 2);
    content.push({ type: "email", address: word(address), children, at });
  }),
  ...each(
    "abbr acronym",
    inline((parser, name, content) => {
      const [children = [], meaning = []] = parser.bracedArguments(name, 2);
      content.push({ type: "abbreviation", children, meaning });
    }),
  ),
  ...each(
    "anchor namedanchor",
    inline((parser, command, content) => {
      const at = parser.location();
      const startsLine = parser.text[parser.position - command.length - 2] === "\n";
      const [name = [], title] = parser.bracedArguments(command, command === "anchor" ? 1 : 2);
      content.push(title ? { type: "anchor", name, title: checkTitle(title, at), at } : { type: "anchor", name, at });
      if (startsLine && parser.flow !== "line") parser.endLine();
    }),
  ),
  footnote: inline((parser, name, content) => {
    content.push({ type: "footnote", blocks: parser.withBareBraces("misplaced", () => parser.bracedBlocks(name)) });
  }),
  image: inline((parser, command, content) => {
    const at = parser.location();
    const [name, , , alt, extension] = parser.bracedArguments(command, 5);
    content.push({ type: "image", name: word(name), alt: word(alt), extension: word(extension), at });
  }),
  math: inline((parser, name, content) => {
    content.push({ type: "math", children: parser.bracedForeign(name) });
  }),
  inlineraw: inline((parser, name, content) => {
    const at = parser.location();
    content.push({ type: "rawHtml", children: parser.bracedForeign(name), at });
  }),
  clicksequence: inline((parser, name, content) => appendAll(content, parser.braced(name))),
  hyphenation: inline((parser, name) => void parser.braced(name)),
  errormsg: inline((parser, name) => {
    const at = parser.location();
    parser.error("errormsg", at, word(parser.braced(name)), "The manual raises this itself, with @errormsg.");
  }),
  definfoenclose: inline((parser) => {
    const at = parser.location();
    const parts = parser.rawLine().split(",");
    const [name, before = "", after = ""] = parts.map((part) => part.trim());
    checkTitle([{ type: "text", value: before + after }], at);
    if (!name)
      return parser.error(
        "missing-argument",
        at,
        "@definfoenclose needs a name",
        "Write “@definfoenclose name, before, after”.",
      );
    if ((parser.commands.get(name)?.kind ?? "inline") !== "inline") {
      return parser.error("redefined-command", at, `@definfoenclose cannot redefine @${name}`, "Choose another name.");
    }
    const enclose = inline((_, __, content) => {
      appendText(content, before);
      appendAll(content, parser.braced(name));
      appendText(content, after);
    });
    parser.commands.set(name, enclose);
  }),
};
