import path from "node:path";
import { TexinfoFailure } from "../diagnostics.ts";
import { text } from "../inline-list.ts";
import { LIMITS } from "../limits.ts";
import type { CommandSyntax, CommandTable, Parser } from "../parser.ts";
import { plainText } from "../text.ts";
import type { Block, Heading, Inline, Location, Placeholder } from "../tree.ts";
import { walk } from "../walk.ts";
import { block, each, from, inline } from "./table.ts";

type Rank = [Heading["kind"], number];

// biome-ignore format: a table
const HEADINGS: Record<string, Rank> = {
  top: ["top", 0], part: ["part", 0],
  chapter: ["numbered", 1], section: ["numbered", 2], subsection: ["numbered", 3], subsubsection: ["numbered", 4],
  unnumbered: ["unnumbered", 1], centerchap: ["unnumbered", 1], unnumberedsec: ["unnumbered", 2],
  unnumberedsubsec: ["unnumbered", 3], unnumberedsubsubsec: ["unnumbered", 4],
  appendix: ["appendix", 1], appendixsec: ["appendix", 2], appendixsection: ["appendix", 2],
  appendixsubsec: ["appendix", 3], appendixsubsubsec: ["appendix", 4],
  majorheading: ["free", 1], chapheading: ["free", 1], heading: ["free", 2], subheading: ["free", 3],
  subsubheading: ["free", 4],
};

/** Blocks that describe the whole document, and where each is kept. */
// biome-ignore format: a table
const REGIONS = {
  copying: "copying", documentdescription: "description",
  titlepage: "titlePage", documentinfo: "titlePage", publication: "titlePage",
} as const;

/** These set up paper, or the layout of Info files. A web page has neither. */
const LAYOUT_SETTINGS = `afivepaper afourlatex afourpaper afourwide allowcodebreaks bsixpaper codequotebacktick
  codequoteundirected cropmarks deftypefnnewline documentencoding evenfooting evenfootingmarks evenheading
  evenheadingmarks everyfooting everyfootingmarks everyheading everyheadingmarks exampleindent finalout
  firstparagraphindent fonttextsize footnotestyle frenchspacing headings kbdinputstyle microtype need
  oddfooting oddfootingmarks oddheading oddheadingmarks pagesizes paragraphindent setchapternewpage
  setcontentsaftertitlepage setshortcontentsaftertitlepage shorttitlepage smallbook urefbreakstyle vskip
  xrefautomaticsectiontitle`;

function heading([kind, level]: Rank): CommandSyntax {
  return {
    kind: kind === "free" ? "block" : "root",
    parse(parser: Parser, _: string, blocks: Block[]) {
      const at = parser.location();
      const shifted = level === 0 ? 0 : Math.min(4, Math.max(1, level + parser.levelShift));
      blocks.push({ type: "heading", kind, level: shifted, children: checkTitle(parser.line(), at), at });
    },
  };
}

/** For text that other places repeat, and that could thereby make a small file into a huge site. */
export function checkTitle(title: Inline[], at: Location): Inline[] {
  let size = 0;
  walk(title, (element) => {
    size += 1 + (element.type === "text" ? element.value.length : 0);
    if (element.type === "url" || element.type === "email") size += element.address.length;
    return element.type !== "footnote";
  });
  if (size <= LIMITS.title) return title;
  throw new TexinfoFailure(
    "title-too-long",
    at,
    `this title or name is longer than ${LIMITS.title} characters`,
    "Is a line break missing?",
  );
}

function region(parser: Parser, name: string): Block[] {
  const at = parser.location();
  parser.rawLine();
  return parser.environment({ name }, at, () => parser.blocks());
}

export const structureCommands: CommandTable = {
  ...from(HEADINGS, heading),
  node: {
    kind: "root",
    parse(parser, _, blocks) {
      const at = parser.location();
      const [name = [], ...pointers] = parser.lineArguments(5);
      if (name.length === 0)
        return parser.error("missing-argument", at, "@node needs a name", "Write the name after it, on the same line.");
      if (pointers.splice(3).length > 0) {
        parser.warn(
          "invalid-argument",
          at,
          "@node has more than three pointers",
          "Write a comma in a name as @comma{}.",
        );
      }
      parser.node = { type: "node", name: checkTitle(name, at), pointers, at };
      blocks.push(parser.node);
    },
  },
  ...each(
    "nodedescription nodedescriptionblock xrefname",
    block((parser, name) => {
      const at = parser.location();
      const content =
        name === "nodedescriptionblock"
          ? region(parser, name).flatMap((part) => ("children" in part ? [...part.children, text(" ")] : []))
          : parser.line();
      if (!parser.node)
        parser.warn("misplaced-command", at, `@${name} is outside any node`, "Put it after a @node line.");
      else if (name === "xrefname") parser.node.title = checkTitle(content, at);
      else parser.node.description = content;
    }),
  ),
  ...from({ raisesections: -1, lowersections: 1 }, (shift) =>
    inline((parser) => {
      parser.rawLine();
      parser.levelShift += shift;
    }),
  ),
  ...from(REGIONS, (field) =>
    block((parser, name) => {
      for (const part of region(parser, name)) parser.document[field].push(part);
    }),
  ),
  ...each(
    "printindex listoffloats insertcopying",
    block((parser, name, blocks) => {
      const at = parser.location();
      const line = plainText(parser.line(), true);
      const argument = name === "insertcopying" ? "" : line;
      if (parser.open.some((environment) => environment.name === "copying")) {
        return parser.warn("misplaced-command", at, `@${name} is inside @copying`, "Move it to the Top node.");
      }
      const count = (parser.printings.get(`${name} ${argument}`) ?? 0) + 1;
      parser.printings.set(`${name} ${argument}`, count);
      if (count > LIMITS.printings) {
        return parser.error(
          "too-many-printings",
          at,
          `@${name} is repeated more than ${LIMITS.printings} times`,
          "Refer to it with @xref.",
        );
      }
      blocks.push({ type: "placeholder", command: name as Placeholder["command"], argument, at });
    }),
  ),
  settitle: block((parser) => {
    const at = parser.location();
    parser.document.title = checkTitle(parser.line(), at);
  }),
  setfilename: block((parser) => {
    const file = plainText(parser.line(), true);
    // Old manuals repeat the command in every file; only the first counts.
    parser.document.infoName ||= infoNameOf(file);
  }),
  documentlanguage: inline((parser) => {
    const language = parser.rawLine();
    parser.document.language ||= language;
  }),
  dircategory: inline((parser) => {
    const category = parser.rawLine();
    parser.document.directoryCategory ||= category;
  }),
  novalidate: inline((parser) => {
    parser.rawLine();
    parser.document.unvalidated = true;
  }),
  sp: block((parser, _, blocks) => {
    const lines = Math.min(Number.parseInt(parser.rawLine(), 10) || 1, 10);
    // Between paragraphs, the style sheet decides on the space.
    if (parser.flow === "preformatted" && lines > 0) {
      blocks.push({ type: "preformatted", children: [text("\n".repeat(lines - 1))] });
    }
  }),
  ...each(
    LAYOUT_SETTINGS,
    inline((parser) => void parser.rawLine()),
  ),
  // Each manual's first page always has its contents and its title page.
  ...each(
    "contents shortcontents summarycontents maketitle page",
    block((parser) => void parser.rawLine()),
  ),
  ...each(
    "noindent indent",
    inline((parser) => {
      if (parser.flow === "line" || !parser.endLine()) parser.skipSpaces();
    }),
  ),
  ...each(
    "refill thischapter thischaptername thischapternum thisfile thispage thispart thissection thissectionname thissectionnum thistitle",
    inline(() => {}),
  ),
};

/** What other manuals call the one that is written to `file`. */
export function infoNameOf(file: string): string {
  return path.posix.basename(file).replace(/\.(info|inf|texi|texinfo|txi)$/, "");
}
