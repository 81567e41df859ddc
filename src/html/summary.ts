import type { DefinitionOutline } from "../manual/outline.ts";
import { type Child, element } from "./hast.ts";

/** "This function " or the like, before a verb that can start the sentence. */
const SUBJECT =
  /^This (?:function|macro|command|special form|variable|user option|option|constant|predicate) (?!(?:is|was|has|does|as|always|thus|sometimes|perhaps) )([a-z])(?=[a-z]*s )/;

/** A definition's first sentence for a list, in which a thousand rows that start alike would be hard to scan. */
export function briefSummary(sentence: string): string {
  return sentence.replace(SUBJECT, (_, initial: string) => initial.toUpperCase());
}

/** The brief summary with its parameters and code set apart, without which "hash table table" reads as a slip. */
export function renderSummary({ summary, summaryMarks }: DefinitionOutline): Child[] {
  const brief = briefSummary(summary);
  const dropped = summary.length - brief.length;
  const parts: Child[] = [];
  let done = 0;
  for (const mark of summaryMarks) {
    const [start, end] = [mark.start - dropped, mark.end - dropped];
    if (start < 0) continue;
    parts.push(brief.slice(done, start), element(mark.kind, {}, brief.slice(start, end)));
    done = end;
  }
  return [...parts, brief.slice(done)];
}
