/** "This function " or the like, before a verb that can start the sentence. */
const SUBJECT =
  /^This (?:function|macro|command|special form|variable|user option|option|constant|predicate) (?!(?:is|was|has|does|as|always|thus|sometimes|perhaps) )([a-z])(?=[a-z]*s )/;

/** A definition's first sentence for a list, in which a thousand rows that start alike would be hard to scan. */
export function briefSummary(sentence: string): string {
  return sentence.replace(SUBJECT, (_, initial: string) => initial.toUpperCase());
}
