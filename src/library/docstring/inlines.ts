/** The markup within a paragraph. "Documentation Tips" in the reference describes it. */

import { type Directives, KEY_SEQUENCE, SENTINELS } from "./directives.ts";
import { formAt } from "./forms.ts";
import { type DocInline, plainText } from "./tree.ts";

const quoted = (name: string, content: string) => `[\`‘](?<${name}>${content})['’]`;
const CAPITALS = String.raw`(?<![\w%$\\@])[A-Z][A-Z\d]*(?:[-_][A-Z\d]+)*(?=(?:e?s|th)?(?![\w]))`;
const SENTINEL = `(?<sentinel>[${SENTINELS}])`;

const QUOTATIONS = [
  String.raw`(?<=\b[Ii]nfo\s+(?:[Nn]ode|anchor|manual)s?\s+|\b(?:[Nn]ode|[Ss]ee|and|or)\s+(?=.\([a-z][\w-]+\)\s?[A-Z]))${quoted("info", "[^`‘'’]{1,120}")}`,
  String.raw`[\x60‘<]?(?<url>(?:https?|ftp)://[^\s<>"\x60'‘’${SENTINELS}]*[^\s<>"\x60'‘’.,;:!?${SENTINELS}])(?:(?<=[\x60‘<]\S+)['’>])?`,
  "``(?<cited>[^`]{1,200}?)''",
  "‘(?<curved>[^‘’]{1,200})’",
  // A quote may hold quotes, as `(quote 'a)' and `don't' do, but then no word follows the one that ends it.
  quoted("code", String.raw`[^\s](?:[^\x60‘]{0,160}?[^\s(\x60‘])??(?=['’](?!['’]?[\w(]))|[^\s\x60‘'’]{1,80}| `),
  String.raw`\x60(?<markdown>[^\s\x60][^\x60]{0,80})\x60(?!\w)`,
  String.raw`(?<![\w'])'(?<straight>[a-z][\w]*(?:-[\w*]+)+)'(?!\w)`,
];
/** How any markup starts. Testing for this first spares most characters the alternatives below. */
const MARKUP_START = String.raw`(?=[\x60‘<'([\\:#*_A-Z\n${SENTINELS}]|http|ftp|nil|t\b)`;
const MARKUP = [
  ...QUOTATIONS,
  String.raw`(?<=\(info ")(?<infoCall>\([\w-]+\)[^"]{0,80})(?="\))`,
  SENTINEL,
  // Some comments name a command as the source of a docstring does.
  String.raw`\\\\\[(?<command>[a-z]+(?:-\w+)+)\]`,
  String.raw`(?<opening>(?<![\w)])'?\(|(?<!\S)\[(?=[A-Z]))`,
  String.raw`(?<literal>(?<![\w"'/.\\:%&<$*-])(?:(?:nil|t)(?![\w"'/>*=]|[-.:]\w)|:[a-z][\w-]*\w(?![\w:"]))|(?<=\b[Nn]on-)nil\b|(?<!\S)#?'[a-z]\w*(?:-\w+)+(?![\w'-]))`,
  String.raw`(?<![\w*])(?:\*(?<starred>not|never|always|only|all|both|first|last|exactly|really|without|must|any|very|before|after|same|and|or|is|no)\*|_(?<underlined>[a-z]+)_)(?![\w*])`,
  `(?<capitals>${CAPITALS})`,
  String.raw`(?<lineBreak>\n)`,
];
const PROSE = new RegExp(`${MARKUP_START}(?:${MARKUP.join("|")})`, "g");
const PREFORMATTED = new RegExp(
  [
    QUOTATIONS[1],
    quoted("code", String.raw`[\w*][^\s\x60‘'’]{0,80}|[${SENTINELS}][${SENTINELS} ]{0,20}(?<! )`),
    SENTINEL,
    `(?<capitals>${CAPITALS})`,
  ].join("|"),
  "g",
);
const CODE = new RegExp(`${SENTINEL}|(?<capitals>${CAPITALS})`, "g");
const MAY_HAVE_PARTS = new RegExp(`[A-Z${SENTINELS}]`);
const KEYS = new RegExp(
  String.raw`^(?=[ACHMSs]-(?:[^\s]|<.+>|[A-Z]{3}|[ACHMSs]-\S+)(?: |$)|(?:RET|TAB|ESC|SPC|DEL)\b)(?:${KEY_SEQUENCE})$`,
);

const typeset = (text: string) =>
  /'|--|->/.test(text)
    ? text
        .replace(/(?<=\w)'(?=\w)|^'(?=s\b)|(?<=\ws)'(?= )/g, "’")
        .replace(/(?<= )--(?= )/g, "–")
        .replace(/(?<=^| )--?>(?= )/g, "→")
        .replace(/(?<=[\w ])---(?=[\w ])/g, "—")
    : text;

function infoNodeOf(written: string): DocInline {
  const label = written.replace(/\s+/g, " ");
  // Help mode takes a node without a manual to be the user manual's.
  const [, manual = "emacs", node = ""] = /^(?:\(([^()]+)\))? ?(.*)$/.exec(label) ?? [];
  return { type: "infoNode", manual, node, label };
}

export class InlineParser {
  readonly #directives: Directives;
  readonly #metavariables: ReadonlySet<string>;

  constructor(directives: Directives, metavariables: ReadonlySet<string>) {
    this.#directives = directives;
    this.#metavariables = metavariables;
  }

  /** A newline in `text` is a line break that has to stay. */
  prose(text: string): DocInline[] {
    return this.#parse(text.replace(/[^\S\n]{2,}|\t/g, " "), PROSE);
  }

  preformatted(text: string): DocInline[] {
    return this.#parse(text, PREFORMATTED);
  }

  #parse(text: string, pattern: RegExp): DocInline[] {
    const content: DocInline[] = [];
    const add = (inline: DocInline) => {
      const last = content.at(-1);
      if (inline.type === "text" && last?.type === "text") last.value += inline.value;
      else if (inline.type !== "text" || inline.value) content.push(inline);
    };
    const addText = (value: string) => add({ type: "text", value: pattern === PROSE ? typeset(value) : value });
    let done = 0;
    for (let from = 0; ; ) {
      pattern.lastIndex = from;
      const match = pattern.exec(text);
      if (!match) break;
      const form = match.groups?.opening && formAt(text, match.index);
      from = match.index + (form || match[0]).length;
      const inlines = form ? [this.code(form, false)] : this.#read(match, pattern);
      if (!inlines) continue;
      addText(text.slice(done, match.index));
      inlines.forEach(add);
      done = from;
    }
    addText(text.slice(done));
    return content;
  }

  #read(match: RegExpExecArray, pattern: RegExp): DocInline[] | undefined {
    const groups = match.groups as Record<string, string | undefined>;
    const { capitals, literal, sentinel, command, url, cited, lineBreak } = groups;
    const quotation = groups.code ?? groups.curved ?? groups.markdown ?? groups.straight;
    const emphasized = groups.starred ?? groups.underlined;
    if (capitals) return this.#readCapitals(capitals, match);
    if (quotation) {
      // In `push'ing, the closing quote is an apostrophe too.
      const hasSuffix = pattern === PROSE && /\w/.test(match.input.charAt(match.index + match[0].length));
      return [this.code(quotation, true), { type: "text", value: hasSuffix ? "’" : "" }];
    }
    if (literal) return [this.code(literal, false)];
    if (sentinel) {
      const directive = this.#directives.at(sentinel);
      if (directive?.type === "keymap") return [this.code(directive.name, true)];
      return directive && [{ ...directive }];
    }
    if (command) return [{ type: "keys", keys: `M-x ${command}`, command }];
    const node = groups.info ?? groups.infoCall;
    if (node) return [infoNodeOf(this.#directives.expand(node))];
    if (url) return readUrl(url, match[0], pattern === PREFORMATTED);
    if (cited) return [{ type: "text", value: "“" }, ...this.prose(cited), { type: "text", value: "”" }];
    if (emphasized) return [{ type: "emphasis", value: emphasized }];
    return lineBreak ? [{ type: "lineBreak" }] : undefined;
  }

  #readCapitals(word: string, { input, index }: RegExpExecArray): DocInline[] | undefined {
    const isKnown = (name: string) => this.#metavariables.has(name);
    const after = input.slice(index + word.length, index + word.length + 12);
    // "A list", "As", "I think" and "C-x" start with a capital too.
    const startsSentence = /(?:^|[.!?:] )$/.test(input.slice(Math.max(0, index - 2), index));
    if (word === "A" && startsSentence && /^ (?!and|is|or|must|should|can|may)[a-z`‘]/.test(after)) return undefined;
    if (word.length === 1 && (/^[CMSHA]-/.test(word + after) || /^(?:[AIU]s|Ne|Ye)/.test(word + after)))
      return undefined;
    if (isKnown(word) || isKnown(word.replace(/\d$/, ""))) return [{ type: "metavariable", name: word }];
    const parts = word.split("-");
    if (!parts.every((part) => isKnown(part) || /^\d+$/.test(part))) return undefined;
    return parts.flatMap((name, at): DocInline[] => [
      { type: "text", value: at > 0 ? "-" : "" },
      isKnown(name) ? { type: "metavariable", name } : { type: "text", value: name },
    ]);
  }

  code(written: string, isQuoted: boolean): DocInline {
    const text = written.replaceAll("\n", " ");
    const children: DocInline[] =
      text && !MAY_HAVE_PARTS.test(text) ? [{ type: "text", value: text }] : this.#parse(text, CODE);
    const [only] = children;
    if (only?.type === "keys" && children.length === 1) return only;
    const isKeys = isQuoted && (children.some(({ type }) => type === "keys") || KEYS.test(text));
    if (isKeys) return { type: "keys", keys: plainText(children) };
    // `N' is the character, even where N is a parameter.
    if (text.length === 1 && only?.type === "metavariable")
      return { type: "code", children: [{ type: "text", value: text }], isQuoted };
    return { type: "code", children, isQuoted };
  }
}

/** `whole` is the address with the quotes or brackets around it. They go if they are a pair, and no columns shift. */
function readUrl(written: string, whole: string, keepsWidth: boolean): DocInline[] {
  let address = written;
  // A closing bracket belongs to the sentence, unless the address opened it.
  while (
    /[)\].,;]$/.test(address) &&
    address.split(/[)\]]/).length + Number(/[.,;]$/.test(address)) > address.split(/[([]/).length
  )
    address = address.slice(0, -1);
  const at = whole.indexOf(written);
  const isEnclosed = at > 0 && whole.length === written.length + 2 && !keepsWidth;
  if (isEnclosed) return [{ type: "url", address: written }];
  return [
    { type: "text", value: whole.slice(0, at) },
    { type: "url", address },
    { type: "text", value: whole.slice(at + address.length) },
  ];
}
