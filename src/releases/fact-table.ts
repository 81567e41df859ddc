/**
 * The text of a table of content/releases, which docs/history.md describes. A build needs the facts of few names, or of
 * none, so a row is decoded only when it is asked for.
 */

import { Failure } from "../failure.ts";
import type { Loading } from "../library/loading.ts";
import { type ArityPeriod, type NamedChange, readArity, writeArity } from "./arity.ts";
import type { SymbolFacts } from "./release.ts";

const HEADER = "format\t3";
const RELEASE = /^\d+\.\d+$/;
const MAY_BE_OLDER = "<=";
const MAY_REMAIN = ">=";
const INSERTED = "@";
const SIGNS = { added: "+", dropped: "-", optional: "?", required: "!", repeated: "*" };
const CHANGES = new Map(Object.entries(SIGNS).map(([change, sign]) => [sign, change as NamedChange[1]]));
export const RESTORE_HINT = "Restore the file, or make it anew with `npm run scan`.";

/** `first;26.1=second`. A period that starts with the name itself needs no release. */
function writePeriods<Period extends { from: string }>(
  periods: Period[],
  since: string,
  write: (period: Period) => string,
): string {
  return periods.map((period) => (period.from === since ? "" : `${period.from}=`) + write(period)).join(";");
}

/** Thousands of names have the same periods, so each text is read once, and they share the list. */
function periodReader<Value>(read: (text: string) => Value) {
  const known = new Map<string, Map<string, ({ from: string } & Value)[]>>();
  return (text: string, since: string) => {
    const byText = known.get(since) ?? new Map<string, ({ from: string } & Value)[]>();
    const found = byText.get(text);
    if (found) return found;
    const periods = (text ? text.split(";") : []).map((period) => {
      const [, from = since, value = ""] = /^(?:(\d+\.\d+)=)?(.*)$/.exec(period) ?? [];
      return { from, ...read(value) };
    });
    known.set(since, byText.set(text, periods));
    return periods;
  };
}

const writeLoading = ({ how, feature }: Loading) => (feature ? `${how} ${feature}` : how);

function readLoading(text: string): Loading {
  if (text === "built-in" || text === "preloaded" || text === "autoloaded") return { how: text };
  const [how, feature] = text.split(" ");
  if ((how === "require" || how === "load") && feature) return { how, feature };
  throw new Error(`“${text}” is no way of loading`);
}

function writeArityPeriod({ insertedAt = [], changes = [], ...arity }: ArityPeriod): string {
  const marks = [
    ...insertedAt.map((index) => INSERTED + index),
    ...changes.map(([name, change]) => SIGNS[change] + name),
  ];
  return [writeArity(arity), ...marks].join(" ");
}

function readArityPeriod(text: string): Omit<ArityPeriod, "from"> {
  const [written = "", ...marks] = text.split(/ (?!:)/);
  const period: Omit<ArityPeriod, "from"> | undefined = readArity(written);
  if (!period) throw new Error(`“${text}” is no arity`);
  for (const mark of marks) {
    const [change, rest] = [CHANGES.get(mark.charAt(0)), mark.slice(1)];
    if (change) period.changes = [...(period.changes ?? []), [rest, change]];
    else if (mark.startsWith(INSERTED)) period.insertedAt = [...(period.insertedAt ?? []), Number(rest)];
    else throw new Error(`“${text}” is no arity`);
  }
  return period;
}

function readRelease(text: string): string {
  if (!RELEASE.test(text)) throw new Error(`“${text}” is no release`);
  return text;
}

const loadingColumn = ({ loading, since }: SymbolFacts) => writePeriods(loading, since, writeLoading);

function writeRow(name: string, facts: SymbolFacts, usualLoading: string): string {
  const { since, mayBeOlder, arities, obsolete, removed, mayRemain } = facts;
  const loading = loadingColumn(facts);
  const columns = [
    name,
    (mayBeOlder ? MAY_BE_OLDER : "") + since,
    writePeriods(arities, since, writeArityPeriod),
    loading === usualLoading ? "" : loading,
    obsolete && [obsolete.since, obsolete.use].join(" ").trimEnd(),
    removed && (mayRemain ? MAY_REMAIN : "") + removed,
  ];
  return columns.join("\t").trimEnd();
}

const readLoadingPeriods = periodReader(readLoading);
const readArityPeriods = periodReader(readArityPeriod);

/** The first line of a source file's paragraph. */
interface Heading {
  source: string;
  usualLoading: string;
}

function readRow(row: string, { source, usualLoading }: Heading): SymbolFacts {
  const [, first = "", arities = "", loading, obsolete, removed] = row.split("\t");
  const mayBeOlder = first.startsWith(MAY_BE_OLDER);
  const since = readRelease(mayBeOlder ? first.slice(MAY_BE_OLDER.length) : first);
  const [obsoleteSince, use] = obsolete?.split(" ") ?? [];
  if (!(loading || usualLoading)) throw new Error("it has no way of loading");
  return {
    since,
    mayBeOlder: mayBeOlder || undefined,
    removed: removed ? readRelease(removed.replace(MAY_REMAIN, "")) : undefined,
    mayRemain: removed?.startsWith(MAY_REMAIN) || undefined,
    obsolete: obsoleteSince ? { since: readRelease(obsoleteSince), use } : undefined,
    source,
    loading: readLoadingPeriods(loading || usualLoading, since),
    arities: readArityPeriods(arities, since),
  };
}

const byKey = ([a]: [string, unknown], [b]: [string, unknown]) => (a < b ? -1 : 1);

/** One paragraph a source file and one line a name, sorted, so that a new scan reads well as a diff. */
export function writeFactTable(symbols: Iterable<[string, SymbolFacts]>): string {
  const paragraphs = [...Map.groupBy(symbols, ([, { source }]) => source)].sort(byKey).map(([source, rows]) => {
    const ways = [...Map.groupBy(rows.sort(byKey), ([, facts]) => loadingColumn(facts))];
    const [usualLoading] = ways.reduce((most, way) => (way[1].length > most[1].length ? way : most));
    return [`${source}\t${usualLoading}`, ...rows.map(([name, facts]) => writeRow(name, facts, usualLoading))].join(
      "\n",
    );
  });
  return `${[HEADER, ...paragraphs].join("\n\n")}\n`;
}

/** The facts of one namespace, by name. */
export class FactTable {
  readonly #file: string;
  readonly #text: string;
  /** Each name's facts, or until they are asked for, where its row starts. */
  readonly #rows = new Map<string, SymbolFacts | { start: number; heading: Heading }>();

  /** `file` is for messages. */
  constructor(file: string, text: string) {
    this.#file = file;
    // Git may have checked the file out with CRLF.
    this.#text = text.includes("\r") ? text.replaceAll("\r\n", "\n") : text;
    if (!this.#text.startsWith(`${HEADER}\n`)) throw this.#failure("it is not in format 3");
    if (!this.#text.endsWith("\n")) throw this.#failure("it is cut short");
    let heading: Heading | undefined;
    for (let start = HEADER.length + 1, end = 0; start < this.#text.length; start = end + 1) {
      end = this.#text.indexOf("\n", start);
      if (end === start) heading = undefined;
      else if (heading) this.#rows.set(this.#text.slice(start, this.#text.indexOf("\t", start)), { start, heading });
      else {
        const [source = "", usualLoading = ""] = this.#text.slice(start, end).split("\t");
        heading = { source, usualLoading };
      }
    }
  }

  get(name: string): SymbolFacts | undefined {
    const row = this.#rows.get(name);
    if (!row || "since" in row) return row;
    try {
      const facts = readRow(this.#text.slice(row.start, this.#text.indexOf("\n", row.start)), row.heading);
      this.#rows.set(name, facts);
      return facts;
    } catch (cause) {
      throw this.#failure(`in the row of ${name}, ${(cause as Error).message}`);
    }
  }

  *[Symbol.iterator](): Generator<[string, SymbolFacts]> {
    for (const name of this.#rows.keys()) yield [name, this.get(name) as SymbolFacts];
  }

  #failure(reason: string): Failure {
    return new Failure(`Cannot read ${this.#file}: ${reason}`, RESTORE_HINT);
  }
}
