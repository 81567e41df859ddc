/** The control forms that macros are written with, in terms of the few that `templates.ts` follows. */

import { type Datum, headOf, isKeyword, isNil, itemsOf, nameOf, namesIn } from "./datum.ts";
import { call, integer, list, NIL, symbol, UNKNOWN } from "./values.ts";
import { wordMap } from "./word-set.ts";

// The reader gives a name with a space only if the source escapes it, so these capture nothing.
const SUBJECT = symbol(" subject");
const RESULT = symbol(" result");
const T = symbol("t");

const quote = (datum: Datum) => call("quote", datum);
const letting = (bindings: Datum[][], ...body: Datum[]) => call("let*", list(bindings.map(list)), ...body);
const variablesIn = (pattern: Datum) => namesIn(pattern).filter((name) => !/^([:&]|(nil|t|\.)$)/.test(name));
const unknownBindings = (pattern: Datum) => variablesIn(pattern).map((name) => [symbol(name), UNKNOWN]);

/** For a tree of variables, as in `cl-loop` and dash's `-let`. */
function treeBindings(pattern: Datum, value: Datum): Datum[][] {
  if (pattern.type === "symbol") return isNil(pattern) ? [] : [[pattern, value]];
  if (pattern.type !== "list" || pattern.items.some((item) => nameOf(item)?.startsWith("&")))
    return unknownBindings(pattern);
  return pattern.items.flatMap((item, index) => {
    if (nameOf(item) === ".") return [];
    const isTail = nameOf(pattern.items[index - 1]) === ".";
    return treeBindings(item, isTail ? call("nthcdr", integer(index - 1), value) : call("nth", integer(index), value));
  });
}

interface Match {
  tests: Datum[];
  bindings: Datum[][];
}

const allOf = (matches: Match[]): Match => ({
  tests: matches.flatMap(({ tests }) => tests),
  bindings: matches.flatMap(({ bindings }) => bindings),
});
const testing = (test: Datum): Match => ({ tests: [test], bindings: [] });

function pcaseMatch(pattern: Datum, value: Datum): Match {
  const [, ...operands] = itemsOf(pattern);
  const head = headOf(pattern);
  if (pattern.type === "backquote") return shapeMatch(pattern.datum, value);
  if (pattern.type === "symbol" && !isKeyword(pattern)) return { tests: [], bindings: [[pattern, value]] };
  if (pattern.type !== "list") return testing(call("equal", value, pattern));
  if (head === "and") return allOf(operands.map((each) => pcaseMatch(each, value)));
  if (head === "pred" && operands[0]?.type === "symbol") return testing(list([operands[0], value]));
  const choices = head === "or" ? operands.map((each) => pcaseMatch(each, value)) : [];
  if (choices.length > 0 && allOf(choices).bindings.length === 0)
    return testing(call("or", ...choices.map(({ tests }) => call("and", T, ...tests))));
  return { tests: [UNKNOWN], bindings: unknownBindings(pattern) };
}

function shapeMatch(shape: Datum, value: Datum): Match {
  if (shape.type === "unquote") return pcaseMatch(shape.datum, value);
  if ("datum" in shape || shape.type === "vector") return { tests: [UNKNOWN], bindings: unknownBindings(shape) };
  if (shape.type !== "list") return testing(call("equal", value, quote(shape)));
  const isDotted = nameOf(shape.items.at(-2)) === ".";
  const items = isDotted ? shape.items.slice(0, -2) : shape.items;
  const from = (index: number) => call("nthcdr", integer(index), value);
  return allOf([
    ...items.flatMap((item, index) => [
      testing(call("consp", from(index))),
      shapeMatch(item, call("car", from(index))),
    ]),
    shapeMatch((isDotted && shape.items.at(-1)) || NIL, from(items.length)),
  ]);
}

const pcaseBindings = (pattern: Datum, value: Datum) => pcaseMatch(pattern, value).bindings;

/** `undefined` stands for a use of the form that is not followed. */
type Rewriter = (operands: Datum[]) => Datum | undefined;

const destructuring =
  (bindingsOf: typeof treeBindings): Rewriter =>
  ([specs = NIL, ...body]) => {
    const pairs = specs.type === "vector" ? [specs.items] : itemsOf(specs).map(itemsOf);
    return letting(
      pairs.flatMap(([pattern = NIL, value = NIL]) => [[SUBJECT, value], ...bindingsOf(pattern, SUBJECT)]),
      ...body,
    );
  };

const selecting =
  (clauseOf: (selector: Datum, body: Datum[]) => Datum[]): Rewriter =>
  ([value = NIL, ...clauses]) =>
    letting(
      [[SUBJECT, value]],
      call("cond", ...clauses.map(itemsOf).map(([selector = NIL, ...body]) => list(clauseOf(selector, body)))),
    );

function ifLet(specs: Datum, then: Datum, otherwise: Datum[]): Datum {
  const isSingle = headOf(specs) !== undefined && itemsOf(specs).length === 2;
  let last = T;
  const bindings = (isSingle ? [specs] : itemsOf(specs)).map((spec) => {
    const parts = spec.type === "list" ? spec.items : [spec, spec];
    const value = call("and", last, parts.at(-1) ?? NIL);
    last = (parts.length > 1 && parts[0]) || SUBJECT;
    return [last, value];
  });
  return letting(bindings, call("if", last, then, ...otherwise));
}

/** A `cl-loop` that has only clauses for lists, tests, and one result. */
const loop: Rewriter = (clauses) => {
  const bindings = [[RESULT, NIL]];
  const tests: Datum[] = [];
  const words = [...clauses];
  const next = () => words.shift() ?? NIL;
  const takes = (word: string) => nameOf(words[0]) === word && words.shift();
  const action = (word: string): Datum | undefined => {
    if (/^collect(ing)?$/.test(word)) return call("setq", RESULT, call("append", RESULT, call("list", next())));
    if (/^(append|nconc)(ing)?$/.test(word)) return call("setq", RESULT, call("append", RESULT, next()));
    if (word === "do") {
      const count = [...words, NIL].findIndex(({ type }) => type !== "list");
      return call("progn", ...words.splice(0, count));
    }
    if (!/^(when|if|unless)$/.test(word) || /^(when|if|unless)$/.test(nameOf(words[1]) ?? "")) return undefined;
    const [test, inner] = [next(), action(nameOf(next()) ?? "")];
    return inner && call(word, test, inner);
  };
  const assigning = (pattern: Datum, value: Datum) => {
    bindings.push(...unknownBindings(pattern));
    return call("progn", call("setq", ...treeBindings(pattern, value).flat()), T);
  };
  while (words.length > 0) {
    const word = nameOf(next()) ?? "";
    if (word === "while" || word === "until") tests.push(word === "while" ? next() : call("not", next()));
    else if (word === "for") {
      const [pattern, way, value, rest] = [next(), nameOf(next()), next(), symbol(` rest ${tests.length}`)];
      if (way === "=") tests.push(assigning(pattern, value));
      else if (way === "in" || way === "on") {
        const step = takes("by") ? next() : quote(symbol("cdr"));
        bindings.push([rest, value]);
        tests.push(call("consp", rest), assigning(pattern, way === "in" ? call("car", rest) : rest));
        tests.push(call("progn", call("setq", rest, call("funcall", step, rest)), T));
      } else return undefined;
    } else {
      const done = action(word);
      if (!done) return undefined;
      tests.push(call("progn", done, T));
    }
  }
  return letting(bindings, call("while", call("and", ...tests)), RESULT);
};

const threading =
  (place: (value: Datum, operands: Datum[]) => Datum[]): Rewriter =>
  ([first = NIL, ...steps]) => {
    const bindings = steps.map((step) => {
      const [head = NIL, ...operands] = step.type === "list" ? step.items : [step];
      return [SUBJECT, list([head, ...place(SUBJECT, operands)])];
    });
    return letting([[SUBJECT, first], ...bindings], SUBJECT);
  };

const anaphoric =
  (head: string): Rewriter =>
  ([form = NIL, values = NIL]) =>
    call(head, call("lambda", list([symbol("it")]), form), values);

const REWRITERS_BY_NAMES: Record<string, Rewriter> = {
  push: ([value = NIL, place = NIL]) =>
    place.type === "symbol" ? call("setq", place, call("cons", value, place)) : undefined,
  pop: ([place = NIL]) =>
    place.type === "symbol" ? call("prog1", call("car", place), call("setq", place, call("cdr", place))) : undefined,
  setf: (pairs) => (pairs.every((each, at) => at % 2 || each.type === "symbol") ? call("setq", ...pairs) : undefined),
  "dolist cl-dolist pcase-dolist seq-doseq": ([spec, ...body]) => {
    const [pattern = NIL, values = NIL, result = NIL] = itemsOf(spec);
    const each = call("lambda", list([SUBJECT]), letting(pcaseBindings(pattern, SUBJECT), ...body));
    return call("progn", call("mapc", each, values), result);
  },
  dotimes: ([spec, ...body]) => {
    const [index = NIL, count = NIL, result = NIL] = itemsOf(spec);
    const step = call("setq", index, call("1+", index));
    const bindings = [
      [SUBJECT, count],
      [index, integer(0)],
    ];
    return letting(bindings, call("while", call("<", index, SUBJECT), ...body, step), result);
  },
  "cl-loop": loop,
  mapconcat: ([each = NIL, values = NIL, ...separator]) =>
    call("string-join", call("mapcar", each, values), ...separator),
  "mapcan cl-mapcan seq-mapcat -mapcat": (operands) =>
    call("apply", quote(symbol("append")), call("mapcar", ...operands)),
  "seq-map -map": (operands) => call("mapcar", ...operands),
  "--map": anaphoric("mapcar"),
  "--mapcat": anaphoric("mapcan"),
  "-> thread-first": threading((value, operands) => [value, ...operands]),
  "->> thread-last": threading((value, operands) => [...operands, value]),
  "if-let if-let*": ([specs = NIL, then = NIL, ...otherwise]) => ifLet(specs, then, otherwise),
  "when-let when-let*": ([specs = NIL, ...body]) => ifLet(specs, call("progn", ...body), []),
  "pcase-let pcase-let*": destructuring(pcaseBindings),
  "-let -let*": destructuring(treeBindings),
  "cl-destructuring-bind": ([parameters = NIL, value = NIL, ...body]) =>
    call("apply", call("lambda", parameters, ...body), value),
  "seq-let cl-multiple-value-bind": ([names = NIL, value = NIL, ...body]) =>
    call("apply", call("lambda", "items" in names ? list(names.items) : names, ...body), value),
  "pcase pcase-exhaustive": selecting((pattern, body) => {
    const { tests, bindings } = pcaseMatch(pattern, SUBJECT);
    return [call("and", T, ...tests), letting(bindings, ...body)];
  }),
  "cl-case cl-ecase": selecting((keys, body) => {
    const isDefault = /^(t|otherwise)$/.test(nameOf(keys) ?? "");
    const all = keys.type === "list" || isNil(keys) ? keys : list([keys]);
    return [isDefault ? T : call("memq", SUBJECT, quote(all)), call("progn", ...body)];
  }),
  "with-gensyms cl-with-gensyms": ([names, ...body]) =>
    letting(
      itemsOf(names).map((name) => [name, call("gensym")]),
      ...body,
    ),
  "condition-case condition-case-unless-debug": ([, form]) => form,
  "save-match-data with-no-warnings eval-and-compile": (body) => call("progn", ...body),
};

export const REWRITERS = wordMap(Object.entries(REWRITERS_BY_NAMES));
