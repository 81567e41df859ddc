/** Tells the line of an offset in a text. Quickest when asked in ascending order, as a reader of the text does. */
export class Lines {
  /** Where each line starts, and last of all a place beyond the text. */
  readonly #starts = [0];
  #line = 0;

  constructor(text: string) {
    for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", end + 1)) this.#starts.push(end + 1);
    this.#starts.push(text.length + 1);
  }

  /** The number of newlines before `offset`. */
  before(offset: number): number {
    const starts = this.#starts;
    let line = this.#line;
    while ((starts[line] as number) > offset) line--;
    while ((starts[line + 1] as number) <= offset) line++;
    this.#line = line;
    return line;
  }
}
