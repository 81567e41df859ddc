/** Rewrites plain TeX, which is what Texinfo's formulas are in, as the LaTeX that Temml reads. */

import { LIMITS } from "../../texinfo/limits.ts";

/** A token, or what stands between a pair of braces. */
type Item = string | Item[];

const TOKEN = /\\[a-zA-Z]+|\\[\s\S]|%.*\n?|[\s\S]/gu;
const DIMENSION = String.raw`-?\s*(?:[\d.]+\s*(?:true\s*)?(?:pt|pc|em|ex|mu|in|cm|mm|fil+)|[\d.]*\s*\\(?:jot|baselineskip|hsize))`;
/** These only tune the layout on paper. */
const LAYOUT = new RegExp(
  [
    String.raw`\\(?:openup|vskip)\s*${DIMENSION}`,
    String.raw`(?<=\\hbox)\s*(?:to|spread)\s*${DIMENSION}`,
    String.raw`(?<=\d(?:pt|em|ex|mu))\s*(?:plus|minus)\s*${DIMENSION}`,
    String.raw`\\penalty\s*-?\d+`,
    String.raw`\\skew\s*(?:\d|\{-?\d+\})`,
  ].join("|"),
  "g",
);
const IGNORED = String.raw`\hfil \hfill \hss \hidewidth \omit \strut \smallskip \medskip \bigskip \offinterlineskip
  \normalbaselines \oldstyle \vbox \vtop \/ \- \*`.split(/\s+/);

const RENAMED = new Map([
  ...IGNORED.map((name): [string, string] => [name, " "]),
  ...Object.entries({
    "\\crcr": "\\cr",
    "\\sp": "^",
    "\\sb": "_",
    "\\sl": "\\it",
    "\\mit": "\\it",
    "\\tenrm": "\\rm",
    "\\sevenrm": "\\rm",
    "\\fiverm": "\\rm",
    "\\null": "{}",
    "\\arrowvert": "\\vert",
    "\\bracevert": "\\vert",
    "\\Arrowvert": "\\Vert",
    // Texinfo's own styles.
    "\\code": "\\texttt",
    "\\samp": "\\texttt",
    "\\t": "\\texttt",
    "\\var": "\\textit",
    "\\dfn": "\\textit",
  }),
]);

/** By their places in TeX's roman font, which is how `\mathaccent` names them. */
const ACCENTS: Record<string, string> = {
  "14": "check",
  "16": "bar",
  "5E": "hat",
  "5F": "dot",
  "7E": "tilde",
  "7F": "ddot",
};

const ENVIRONMENTS = new Map(
  Object.entries({
    "\\eqalign": "aligned",
    "\\eqalignno": "aligned",
    "\\leqalignno": "aligned",
    "\\displaylines": "gathered",
    "\\matrix": "matrix",
    "\\pmatrix": "pmatrix",
    "\\cases": "cases",
  }),
);

/** The height of the bar of each fraction that names its own delimiters. */
const DELIMITED_FRACTIONS = new Map(Object.entries({ "\\overwithdelims": "", "\\atopwithdelims": "0pt" }));
const TEXT_COMMAND =
  /^\\(?:rm|it|sl|bf|tt|sf|text\w+|emph|q?quad|enspace|thinspace|l?dots|hfill?|[hm]box|(?:La)?TeX|\W)$/;

function parse(tex: string): Item[] {
  const open: Item[][] = [[]];
  for (const token of tex.match(TOKEN) ?? []) {
    const group = open.at(-1) as Item[];
    if (token === "{") {
      const inner: Item[] = [];
      group.push(inner);
      if (open.push(inner) > LIMITS.nesting) throw new SyntaxError("Groups are nested too deeply");
    } else if (token === "}") {
      open.pop();
      if (open.length === 0) throw new SyntaxError("A brace closes nothing");
    } else if (!token.startsWith("%")) group.push(token);
  }
  if (open.length > 1) throw new SyntaxError("A brace is never closed");
  return open[0] as Item[];
}

const isSpace = (item: Item | undefined) => typeof item === "string" && item.trim() === "";

/** Removes and returns the next token or group. */
function takeArgument(items: Item[]): Item[] {
  while (isSpace(items[0])) items.shift();
  const item = items.shift() ?? [];
  return Array.isArray(item) ? item : [item];
}

/** Removes and returns all that stands before `delimiter`, which is removed too. */
function takeUntil(items: Item[], delimiter: string): Item[] {
  const end = items.indexOf(delimiter);
  if (end < 0) throw new SyntaxError(`${delimiter} is missing`);
  return items.splice(0, end + 1).slice(0, -1);
}

/** The separators inside one of LaTeX's environments belong to that. */
function split(items: Item[], ...separators: string[]): Item[][] {
  const parts: Item[][] = [[]];
  let depth = 0;
  for (const item of items) {
    depth += Number(item === "\\begin") - Number(item === "\\end");
    if (depth === 0 && typeof item === "string" && separators.includes(item)) parts.push([]);
    else parts.at(-1)?.push(item);
  }
  return parts;
}

/** Words, with formulas between dollar signs. */
function convertText(items: Item[]): string {
  const parts = split(items, "$").map((part, index) => {
    if (index % 2 === 1) return `$${convert(part)}$`;
    const rest = [...part];
    let text = "";
    for (let item = rest.shift(); item !== undefined; item = rest.shift()) {
      if (Array.isArray(item)) text += `{${convertText(item)}}`;
      else if (item === "\\hbox" || item === "\\mbox") text += `{${convertText(takeArgument(rest))}}`;
      else text += /^[_^]$/.test(item) ? `\\${item}{}` : (RENAMED.get(item) ?? item);
    }
    return text;
  });
  return parts.join("");
}

/** TeX sets the conditions of `\cases` as text, though many authors write a bare formula there. */
function convertCondition(cell: Item[]): string {
  const isMath = (item: Item) => typeof item === "string" && /^[\\^_<>=]/.test(item) && !TEXT_COMMAND.test(item);
  if (!cell.includes("$") && cell.some(isMath)) return convert(cell);
  return `\\text{${convertText(cell).replace(/^\s+|(?<![\\\s])\s+$/g, "")}}`;
}

/** `\noalign` puts space or a line of words between two rows. Only the words are kept. */
function rowsOf(body: Item[]): Item[][] {
  return split(body, "\\cr", "\\crcr", "\\\\")
    .flatMap((row) => {
      const rows: Item[][] = [];
      while (row.find((item) => !isSpace(item)) === "\\noalign") {
        takeArgument(row);
        const between = takeArgument(row);
        if (between.includes("\\hbox")) rows.push(between.slice(between.indexOf("\\hbox")));
      }
      return [...rows, row];
    })
    .filter((row) => !row.every(isSpace));
}

function convertAlignment(command: string, environment: string, body: Item[]): string {
  const convertCell = (cell: Item[], column: number) => {
    if (command === "\\cases" && column === 1) return convertCondition(cell);
    return command.endsWith("no") && column === 2 ? `\\quad{${convert(cell)}}` : convert(cell);
  };
  const rows = rowsOf(body).map((row) => split(row, "&").map(convertCell).join("&"));
  // Each `\relax` keeps a bracket at the start of a row from being read as an optional argument.
  return `{\\begin{${environment}}\\relax ${rows.join("\\\\\\relax ")}\\end{${environment}}}`;
}

function convert(items: Item[]): string {
  const rest = [...items];
  const argument = () => convert(takeArgument(rest));
  let latex = "";
  for (let item = rest.shift(); item !== undefined; item = rest.shift()) {
    if (Array.isArray(item)) {
      latex += `{${convert(item)}}`;
      continue;
    }
    const environment = ENVIRONMENTS.get(item);
    const bar = DELIMITED_FRACTIONS.get(item);
    if (environment) latex += convertAlignment(item, environment, takeArgument(rest));
    else if (bar !== undefined) return `\\genfrac{${argument()}}{${argument()}}{${bar}}{}{${latex}}{${convert(rest)}}`;
    else if (item === "\\eqno" || item === "\\leqno") {
      const parts = [`{${latex}}`, `{${convert(rest)}}`];
      return (item === "\\eqno" ? parts : parts.reverse()).join("\\qquad");
    } else if (item === "\\hbox" || item === "\\mbox" || item === "\\text")
      latex += `{\\text{${convertText(takeArgument(rest))}}}`;
    else if (item === "\\root") latex += `\\sqrt[{${convert(takeUntil(rest, "\\of"))}}]{${argument()}}`;
    else if (item === "\\buildrel") latex += `\\stackrel{${convert(takeUntil(rest, "\\over"))}}{${argument()}}`;
    else latex += RENAMED.get(item) ?? item;
  }
  return latex;
}

/** LaTeX's own commands stay as they are. Throws a `SyntaxError` if the formula is incomplete. */
export function toLatex(tex: string): string {
  const accented = tex.replace(/\\mathaccent\s*"70([\dA-F]{2})/g, (all, code) =>
    ACCENTS[code] ? `\\${ACCENTS[code]} ` : all,
  );
  return convert(parse(accented.replace(LAYOUT, " ")));
}
