/** Files that are named as a manual but are not Texinfo, and the way from each to Texinfo. */

import { existsSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { gunzipSync } from "node:zlib";
import { decode } from "../decode.ts";
import { TexinfoFailure } from "./diagnostics.ts";
import { LIMITS } from "./limits.ts";

interface Format {
  name: string;
  suffix: RegExp;
  /** Only this format has it, so it decides even in a file that quotes Texinfo. */
  signature?: RegExp;
  /** Suggests the format, in a file that has neither a known suffix nor any Texinfo. */
  markup?: RegExp;
  /** Matches the name of its Texinfo file, where the text gives one. */
  names?: RegExp;
  /** The command that makes Texinfo of it. The arguments are quoted for a shell. */
  command?(file: string, output: string): string;
}

const pandoc = (reader: string) => (file: string, output: string) =>
  `pandoc --standalone --from ${reader} --to texinfo --output ${output} ${file}`;

const MARKDOWN: Format = {
  name: "Markdown",
  suffix: /\.(md|markdown|mdown|mkdn?|mdx)$/i,
  markup: /^#{1,6} +\S|^```|\]\([^\s()]{1,500}\)|^\S.*\n={3,}$/m,
  command: pandoc("gfm"),
};

const FORMATS: Format[] = [
  {
    name: "Info",
    suffix: /\.info(-\d+)?$/i,
    // biome-ignore lint/suspicious/noControlCharactersInRegex: this character starts each node of an Info file.
    signature: /^\x1f\f?\n(?:File: .*Node: |Indirect:)/m,
    names: /\bproduced by\s[\s\S]{0,80}?\sfrom\s+(\S+\.(?:texi|texinfo|txi))\b/,
  },
  {
    name: "HTML",
    suffix: /\.x?html?$/i,
    signature: /^\s*(?:<\?xml[^>]*>\s*)?<(?:!doctype html|html[\s>])/i,
    markup: /^\s*<(?:head|body|!--)[\s\S]*<\/(?:body|h1|p)>\s*(?:<\/html>\s*)?$/i,
    command: pandoc("html"),
  },
  {
    name: "Org",
    suffix: /\.org$/i,
    markup: /^[ \t]*#\+(?:\w+:|begin_)|-\*-.{0,80}\borg\b.{0,80}-\*-|^[ \t]*:PROPERTIES:$|^\*\* \S/im,
    names: /^#\+(?:export_file_name|texinfo_filename): *(\S+)/im,
    command: (file) => `emacs --batch -l ox-texinfo ${file} -f org-mode -f org-texinfo-export-to-texinfo`,
  },
  {
    name: "reStructuredText",
    suffix: /\.re?st$/i,
    markup: /^\.\. (?:[\w:-]+::|_[\w -]+:)|^([=*#])\1{2,}\n.+\n\1{3,}$|:\w+:`[^`\n]+`|>`_|\w::\n\n[ \t]/m,
    command: pandoc("rst"),
  },
  MARKDOWN,
];

const TEXINFO_SUFFIXES = [".texi", ".texinfo", ".txi"];
const TEXINFO_OPENING = /^\s*(?:\\input\s+texinfo|@(?:c|comment)\s)/;
const TEXINFO_LINE = /^@(?:node|top|chapter|section|unnumbered|settitle|setfilename|include|menu|def\w+|end|bye)\b/m;
const TEXINFO_MARKUP = /@(?:code|var|samp|emph|strong|file|xref|pxref|ref|url|uref)\{/;
const SAMPLE_EDGE = /^[ \t]*(?:```|~~~(?!~)|#\+(?:begin|end)_(?:src|example|export|texinfo)\b|<\/?pre\b).*/im;
/** A file shows what it is within this many characters. */
const SAMPLE_LENGTH = 50_000;

/** Gives "" for a file that cannot be read, since the parser says why. */
function readOpening(file: string): string {
  try {
    const stats = statSync(file);
    if (!stats.isFile() || stats.size > LIMITS.characters) return "";
    const stored = readFileSync(file);
    const bytes = file.endsWith(".gz") ? gunzipSync(stored, { maxOutputLength: LIMITS.characters }) : stored;
    const text = decode(bytes.subarray(0, SAMPLE_LENGTH)).text ?? "";
    return text.replace(/\r\n?/g, "\n");
  } catch {
    return "";
  }
}

function formatOf(name: string, text: string): Format | undefined {
  if (TEXINFO_OPENING.test(text)) return undefined;
  const signed = FORMATS.find(({ signature }) => signature?.test(text));
  if (signed) return signed;
  // Org and Markdown may quote Texinfo in their blocks of code.
  const prose = text.split(SAMPLE_EDGE).filter((_, index) => index % 2 === 0);
  if (prose.some((part) => TEXINFO_LINE.test(part))) return undefined;
  const named = FORMATS.find(({ suffix }) => suffix.test(name));
  return named ?? (TEXINFO_MARKUP.test(text) ? undefined : FORMATS.find(({ markup }) => markup?.test(text)));
}

/** As the user would type it, from the current folder. */
function typed(file: string): string {
  const relative = path.relative(process.cwd(), file);
  const name = (relative.startsWith("..") ? file : relative).replace(/^-/, "./-");
  if (/^[\p{L}\p{N}_./:+@-]+$/u.test(name.replaceAll(path.sep, "/"))) return name;
  return process.platform === "win32" ? `"${name}"` : `'${name.replaceAll("'", String.raw`'\''`)}'`;
}

const stemOf = (file: string) => path.parse(file).name;

function adviceFor(format: Format, file: string, text: string): string {
  const unpacked = file.replace(/\.gz$/, "");
  const beside = (name: string) => path.join(path.dirname(file), name);
  const declared = format.names?.exec(text)?.[1];
  const stems = [...(declared ? [stemOf(declared)] : []), stemOf(unpacked)];
  const source = stems
    .flatMap((stem) => TEXINFO_SUFFIXES.map((suffix) => beside(stem + suffix)))
    .find((other) => other !== file && existsSync(other));
  if (source) return `Use ${typed(source)}, which is beside it.`;
  const usual = beside(`${stemOf(unpacked)}.texi`);
  if (!format.command)
    return `Use the Texinfo file that it was made from, ${declared ?? `usually ${path.basename(usual)}`}, which is in its package's source.`;
  const command = format.command(typed(unpacked), typed(usual === file ? `${file}.texi` : usual));
  const unpacking = unpacked === file ? "" : `gunzip --keep ${typed(file)} && `;
  return `Make a .texi file of it with “${unpacking}${command}”, and use that.`;
}

/** Throws a `TexinfoFailure` if the file is in another format. What it holds counts for more than its name. */
export function refuseOtherFormat(file: string): void {
  const text = readOpening(file);
  const format = /\S/.test(text) && formatOf(file.replace(/\.gz$/, ""), text);
  if (!format) return;
  const problem = `this file is ${format.name}, not Texinfo`;
  throw new TexinfoFailure("not-texinfo", { file, line: 1 }, problem, adviceFor(format, file, text));
}
