import { createHighlighterCore, type LanguageRegistration, type ThemeRegistration } from "shiki/core";
import { createJavaScriptRegexEngine } from "shiki/engine/javascript";
import type { Range } from "../../lisp/range.ts";
import type { Language } from "../../manual/code/language.ts";
import { commonLispGrammar, lispGrammar, schemeGrammar } from "./lisp-grammars.ts";

/** Each class of styles/code.css, and the TextMate scopes that it colours. */
const SCOPES = {
  c: ["comment"],
  s: ["string"],
  k: ["keyword", "storage.modifier", "storage.type.function", "storage.type.class", "entity.name.tag"],
  f: ["entity.name.function"],
  v: ["entity.name.variable", "entity.other.attribute-name", "support.type.property-name"],
  t: ["entity.name.type", "storage.type", "support.type", "markup.inserted"],
  b: ["support.constant", "support.function"],
  n: ["constant.character", "constant.language"],
  p: ["keyword.control.directive", "markup.deleted"],
};
/** Parts of the above that Emacs leaves uncoloured. */
const PLAIN = ["keyword.operator", "meta.function-call entity.name.function", "string.unquoted.argument"];

type TokenClass = keyof typeof SCOPES;
export const TOKEN_CLASSES = Object.keys(SCOPES) as TokenClass[];

export interface Token extends Range {
  className: TokenClass;
}

export interface Highlighter {
  /** The coloured parts of `code`, in order. */
  tokenize(code: string, language: Language): Token[];
}

// Shiki gives colours, not classes, so the theme gives each class a made-up colour that is mapped back.
const colourOf = (index: number) => `#${String(index + 1).padStart(6, "0")}`;
const CLASS_BY_COLOUR = new Map(TOKEN_CLASSES.map((className, index) => [colourOf(index), className]));

const theme = {
  name: "classes",
  settings: [
    { settings: { foreground: "#000000", background: "#ffffff" } },
    { scope: PLAIN, settings: { foreground: "#000000" } },
    ...TOKEN_CLASSES.map((name, index) => ({ scope: SCOPES[name], settings: { foreground: colourOf(index) } })),
  ],
} satisfies ThemeRegistration;

async function loadGrammars(): Promise<Record<Language, LanguageRegistration[]>> {
  return {
    elisp: [lispGrammar],
    scheme: [schemeGrammar],
    "common-lisp": [commonLispGrammar],
    c: (await import("shiki/langs/c.mjs")).default,
    diff: (await import("shiki/langs/diff.mjs")).default,
    javascript: (await import("shiki/langs/javascript.mjs")).default,
    json: (await import("shiki/langs/json.mjs")).default,
    make: (await import("shiki/langs/make.mjs")).default,
    python: (await import("shiki/langs/python.mjs")).default,
    shell: (await import("shiki/langs/shellscript.mjs")).default,
    xml: (await import("shiki/langs/xml.mjs")).default,
  };
}

export async function createHighlighter(): Promise<Highlighter> {
  const grammars = await loadGrammars();
  const shiki = await createHighlighterCore({
    themes: [theme],
    engine: createJavaScriptRegexEngine(),
    warnings: false,
  });
  const loaded = new Set<Language>();
  const cache = new Map<string, Token[]>();

  function tokenize(code: string, language: Language): Token[] {
    if (!loaded.has(language)) shiki.loadLanguageSync(grammars[language]);
    loaded.add(language);
    const tokens: Token[] = [];
    // With a time limit, a busy machine would build different pages.
    const lines = shiki.codeToTokensBase(code, { lang: language, theme: theme.name, tokenizeTimeLimit: 0 });
    for (const { offset, content, color = "" } of lines.flat()) {
      const className = CLASS_BY_COLOUR.get(color);
      if (!className || content.trim() === "") continue;
      const last = tokens.at(-1);
      const end = offset + content.length;
      if (last?.className === className && code.slice(last.end, offset).trim() === "") last.end = end;
      else tokens.push({ className, start: offset + content.search(/\S/), end });
    }
    return tokens;
  }

  return {
    tokenize(code, language) {
      const key = `${language}\n${code}`;
      const tokens = cache.get(key) ?? tokenize(code, language);
      cache.set(key, tokens);
      return tokens;
    },
  };
}
