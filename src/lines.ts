/** Returns a function from a position in `text` to its line. It is quickest when positions come in order. */
export function lineFinder(text: string): (position: number) => number {
  let line = 1;
  let start = 0;
  let end = text.indexOf("\n");
  return (position) => {
    for (; position < start && line > 1; line--) {
      end = start - 1;
      start = end > 0 ? text.lastIndexOf("\n", end - 1) + 1 : 0;
    }
    for (; end >= 0 && position > end; line++) {
      start = end + 1;
      end = text.indexOf("\n", start);
    }
    return line;
  };
}
