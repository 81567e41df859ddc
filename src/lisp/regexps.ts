/** Matches the plainer of Emacs's regexps. JavaScript's own matcher cannot be stopped, and a package chooses the regexp. */

const LONGEST_REGEXP = 200;
const DEEPEST_MATCH = 1500;
const TOKEN = /\\\(\?:|\\.|\[\^?\]?(?:\[:\w+:\]|[^\]])*\]|[*+?]\??|./gs;

/** How much more work may be done. */
export interface Budget {
  left: number;
}

/** Where the whole match and each group start and end. */
export type Spans = ([start: number, end: number] | undefined)[];

type Matcher = (at: number, next: (at: number) => boolean) => boolean;

/** The result is null if there is no match, and undefined if that cannot be told. */
export function firstMatch(regexp: string, text: string, from: number, budget: Budget): Spans | null | undefined {
  if (regexp.length > LONGEST_REGEXP) return undefined;
  const tokens: string[] = regexp.match(TOKEN) ?? [];
  const spans: Spans = [];
  let groups = 0;
  let depth = 0;
  let isKnown = true;

  const anchor =
    (holds: (at: number) => boolean): Matcher =>
    (at, next) =>
      holds(at) && next(at);
  const character =
    (fits: (found: string) => boolean): Matcher =>
    (at, next) =>
      at < text.length && fits(text.charAt(at)) && next(at + 1);
  const counted =
    (inner: Matcher): Matcher =>
    (at, next) => {
      if (--budget.left < 0 || depth > DEEPEST_MATCH) isKnown = false;
      depth++;
      const matches = isKnown && inner(at, next);
      depth--;
      return matches;
    };

  function group(index: number): Matcher {
    const inner = alternatives();
    if (tokens.shift() !== (index === 0 ? undefined : "\\)")) isKnown = false;
    if (index < 0) return inner;
    return (start, next) =>
      inner(start, (end) => {
        const before = spans[index];
        spans[index] = [start, end];
        if (next(end)) return true;
        spans[index] = before;
        return false;
      });
  }

  function atom(token: string): Matcher {
    if (token === "\\(?:") return group(-1);
    if (token === "\\(") return group(++groups);
    if (token === "\\`" || token === "\\'") return anchor((at) => at === (token === "\\`" ? 0 : text.length));
    if (token === "^" || token === "$") return anchor((at) => (text[token === "^" ? at - 1 : at] ?? "\n") === "\n");
    if (token === ".") return character((found) => found !== "\n");
    // Syntax classes, counts and back references are not followed.
    if (/^\\[\w<>={]|^[*+?]|^\[.*\[:|^\[$/s.test(token)) isKnown = false;
    // Emacs ignores case unless told otherwise, so a match that turns on case is not known.
    const whateverTheCase = (fits: (found: string) => boolean) =>
      character((found) => {
        if (!fits(found) && (fits(found.toLowerCase()) || fits(found.toUpperCase()))) isKnown = false;
        return fits(found);
      });
    if (!token.startsWith("[")) return whateverTheCase((found) => found === token.at(-1));
    const isNegated = token[1] === "^";
    const ranges = [...token.slice(isNegated ? 2 : 1, -1).matchAll(/(.)(?:-(.))?/gs)];
    return whateverTheCase((found) => ranges.some(([, a = "", z = a]) => a <= found && found <= z) !== isNegated);
  }

  function repeated(once: Matcher, [sign, lazy]: string): Matcher {
    const optional =
      (inner: Matcher): Matcher =>
      (at, next) =>
        lazy ? next(at) || inner(at, next) : inner(at, next) || next(at);
    const any: Matcher = optional((at, next) => once(at, (end) => end > at && any(end, next)));
    if (sign === "?") return optional(once);
    return sign === "*" ? any : (at, next) => once(at, (end) => any(end, next));
  }

  function alternatives(): Matcher {
    let sequence: Matcher = (at, next) => next(at);
    while (tokens[0] !== undefined && tokens[0] !== "\\)") {
      const token = tokens.shift() ?? "";
      const before = sequence;
      if (token === "\\|") {
        const other = alternatives();
        return (at, next) => before(at, next) || other(at, next);
      }
      const once = counted(atom(token));
      const last = /^[*+?]/.test(tokens[0] ?? "") ? repeated(once, tokens.shift() ?? "") : once;
      sequence = (at, next) => before(at, (end) => last(end, next));
    }
    return sequence;
  }

  const whole = counted(group(0));
  for (let start = from; start <= text.length && isKnown; start++) {
    if (whole(start, () => true) && isKnown) return spans;
  }
  return isKnown ? null : undefined;
}
