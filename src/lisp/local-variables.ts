/** The variables that a file sets for itself in its Local Variables block. */

/** Emacs looks no further from the end of a file for the block. */
export const LOCAL_VARIABLES_REACH = 3000;

/** The lines of the block on the file's last page, without the prefix and the suffix that each has. */
function blockOf(tail: string): string {
  const lastPage = tail.slice(tail.lastIndexOf("\n\f") + 1);
  const [, prefix = "", suffix = "", rest = ""] = /^(.*?)Local Variables:[ \t]*(.*)\n([\s\S]*)/im.exec(lastPage) ?? [];
  const lines = rest.split("\n").map((line) => line.slice(prefix.length, line.length - suffix.length));
  const end = lines.findIndex((line) => /^\s*End:\s*$/i.test(line));
  return end < 0 ? "" : lines.slice(0, end).join("\n");
}

/** A text that starts with the value that the block gives to `variable`. */
export function localValueIn(source: string, variable: string): string | undefined {
  const tail = source.slice(-LOCAL_VARIABLES_REACH);
  if (!tail.includes(variable)) return undefined;
  return new RegExp(String.raw`^[ \t]*${variable}[ \t]*:\s*(\S[\s\S]*)`, "m").exec(blockOf(tail))?.[1];
}
