import path from "node:path";
import type { Command, CommandTable, Parser } from "../parser.ts";
import { plainText } from "../text.ts";
import type { Block, Heading, NodeStart, Placeholder } from "../tree.ts";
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

/** These set up paper, or the layout of Info files. A web page has neither. */
const LAYOUT_SETTINGS = `afivepaper afourlatex afourpaper afourwide allowcodebreaks bsixpaper codequotebacktick
  codequoteundirected cropmarks deftypefnnewline dircategory documentencoding evenfooting evenfootingmarks evenheading
  evenheadingmarks everyfooting everyfootingmarks everyheading everyheadingmarks exampleindent finalout
  firstparagraphindent fonttextsize footnotestyle frenchspacing headings kbdinputstyle microtype need novalidate
  oddfooting oddfootingmarks oddheading oddheadingmarks pagesizes paragraphindent setchapternewpage
  setcontentsaftertitlepage setshortcontentsaftertitlepage shorttitlepage smallbook urefbreakstyle vskip
  xrefautomaticsectiontitle`;

function heading([kind, level]: Rank): Command {
  return {
    kind: kind === "free" ? "block" : "root",
    parse(parser: Parser, _: string, blocks: Block[]) {
      const at = parser.location();
      const shifted = level === 0 ? 0 : Math.min(4, Math.max(1, level + parser.levelShift));
      blocks.push({ type: "heading", kind, level: shifted, children: parser.line(), at });
    },
  };
}

function lastNode(blocks: Block[]): NodeStart | undefined {
  return blocks.findLast((candidate) => candidate.type === "node");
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
      const [name = [], ...pointers] = parser.lineArguments(4);
      if (name.length > 0) blocks.push({ type: "node", name, pointers, at });
      else parser.error(at, "@node needs a name", "Write the name after it, on the same line.");
    },
  },
  ...each(
    "nodedescription nodedescriptionblock",
    block((parser, name, blocks) => {
      const at = parser.location();
      const description =
        name === "nodedescription"
          ? parser.line()
          : region(parser, name).flatMap((part) => ("children" in part ? part.children : []));
      const node = lastNode(blocks);
      if (node) node.description = description;
      else parser.error(at, `@${name} is outside any node`, "Put it after a @node line.");
    }),
  ),
  ...from({ raisesections: -1, lowersections: 1 }, (shift) =>
    inline((parser) => {
      parser.rawLine();
      parser.levelShift += shift;
    }),
  ),
  ...from({ copying: "copying", titlepage: "titlePage", documentdescription: "description" } as const, (field) =>
    block((parser, name) => {
      parser.document[field] = parser.document[field].concat(region(parser, name));
    }),
  ),
  ...each(
    "printindex listoffloats insertcopying",
    block((parser, name, blocks) => {
      const at = parser.location();
      const argument = plainText(parser.line(), true);
      if (name === "insertcopying" && parser.open.some((environment) => environment.name === "copying")) {
        return parser.error(at, "@insertcopying is inside @copying", "Move it to the Top node.");
      }
      blocks.push({ type: "placeholder", command: name as Placeholder["command"], argument, at });
    }),
  ),
  settitle: block((parser) => {
    parser.document.title = parser.line();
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
  ...each(
    LAYOUT_SETTINGS,
    inline((parser) => void parser.rawLine()),
  ),
  // Each manual's first page always has its contents.
  ...each(
    "contents shortcontents summarycontents page sp",
    block((parser) => void parser.rawLine()),
  ),
  ...each(
    "noindent indent",
    inline((parser) => {
      if (parser.flow === "line" || !parser.endLine()) parser.skipSpaces();
    }),
  ),
  ...each(
    "refill thischapter thischaptername thischapternum thisfile thispage thissection thissectionname thissectionnum thistitle",
    inline(() => {}),
  ),
};

/** What other manuals call the one that is written to `file`. */
export function infoNameOf(file: string): string {
  return path.posix.basename(file).replace(/\.(info|inf|texi|texinfo|txi)$/, "");
}
