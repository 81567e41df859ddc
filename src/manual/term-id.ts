/** Search computes these ids in the browser too, so this module imports nothing. */

const LONGEST_PART = 60;

function spell(text: string): string {
  const start = text.length > LONGEST_PART ? [...text].slice(0, LONGEST_PART).join("") : text;
  return start.replace(/[^A-Za-z0-9:-]/g, (character) =>
    character === " " ? "-" : `_${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/**
 * The id of a table's term, followed by what it belongs to: `term.:name.make-process`. No id of Texinfo's has a dot, so
 * it cannot clash with one.
 */
export function termIdOf(...parts: (string | undefined)[]): string {
  return ["term", ...parts.flatMap((part) => (part ? spell(part) : []))].join(".");
}
