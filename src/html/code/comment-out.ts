/** Makes an example ready to evaluate. The copy button runs this in the browser, so it imports nothing. */

interface CodeSpan {
  text: string;
  /** Whether it only illustrates the code. In a page, these parts have the class `output`. */
  output: boolean;
}

/** Joins the parts of a Lisp example, with its output turned into comments. */
export function commentOut(parts: CodeSpan[]): string {
  let code = "";
  let inComment = false;
  for (const { text, output } of parts) {
    if (output) {
      const [first = "", ...rest] = text.split("\n");
      const line = code.slice(code.lastIndexOf("\n") + 1);
      // Later lines all get their semicolons in one column, left of their text, so that the output stays aligned.
      const margin = Math.min(line.length, ...rest.filter((later) => later.trim()).map((later) => later.search(/\S/)));
      if (inComment) code += first;
      else if (line.trim()) code += `${/\s$/.test(line) ? "" : " "};; ${first}`;
      else code = code.slice(0, code.length - line.length) + comment(line + first, margin);
      code += rest.map((later) => `\n${later.trim() ? comment(later, margin) : later}`).join("");
      inComment = true;
    } else {
      // Code that follows a remark on its line must not vanish into the comment.
      if (inComment && /^[ \t]*[^\s;]/.test(text)) code += "\n";
      code += text;
      inComment &&= /^[ \t]*$/.test(text);
    }
  }
  return code;
}

function comment(line: string, margin: number): string {
  return `${line.slice(0, margin)};; ${line.slice(margin)}`;
}
