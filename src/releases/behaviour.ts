/** The text of content/releases/behaviour.tsv: the changes that keep a name and its arity, which no scan can see. */

import { z } from "zod";

/** In both phrases, code stands between backticks. */
export interface BehaviourChange {
  name: string;
  namespace: "function" | "variable";
  release: string;
  /** What it does from that release on: "Takes a list of modes". */
  now: string;
  /** What it does in older releases: "takes no list". */
  before: string;
  /** A form that is true exactly from that release on, or "". Only the tests evaluate it. */
  probe: string;
}

const HEADER = "format\t1";

const phrase = z.string().regex(/^[^`]+(`[^`]+`[^`]*)*$/, "it is empty, or has a backtick without a partner");
const row = z.tuple([
  z.string().min(1),
  z.enum(["function", "variable"]),
  z.string().regex(/^\d+\.\d+$/, "it is no release"),
  phrase,
  phrase,
  z.string().optional(),
]);

/** One change for each name of each row. */
export function readBehaviourTable(text: string): BehaviourChange[] {
  const [header, ...lines] = text.trimEnd().split(/\r?\n/);
  if (header !== HEADER) throw new Error("it is not in format 1");
  return lines.flatMap((line, index) => {
    const { data, error } = row.safeParse(line.split("\t"));
    if (!data) throw new Error(`in line ${index + 2}, ${z.prettifyError(error)}`);
    const [names, namespace, release, now, before, probe = ""] = data;
    return names.split(" ").map((name) => ({ name, namespace, release, now, before, probe }));
  });
}
