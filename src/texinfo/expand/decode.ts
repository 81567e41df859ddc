import { type Decoded, decode } from "../../decode.ts";
import { type Report, TexinfoFailure } from "../diagnostics.ts";

const DECLARATION = /^[ \t]*@documentencoding[ \t]+([\w.:-]+)/m;

/** Reads the files of one manual as text. The first encoding that one declares holds for those that declare none. */
export class Decoder {
  #inherited: string | undefined;
  readonly #report: Report;

  constructor(report: Report) {
    this.#report = report;
  }

  decode(bytes: Buffer, file: string): string {
    const head = bytes.includes("@documentencoding") ? bytes.toString("latin1") : "";
    const declaration = DECLARATION.exec(head);
    this.#inherited ??= declaration?.[1];
    const decoded = decode(bytes, declaration?.[1] ?? this.#inherited);
    const { text, encoding } = decoded;
    if (text === undefined) {
      const at = { file, line: lineOf(head, declaration?.index ?? 0) };
      throw new TexinfoFailure("unsupported-encoding", at, `unknown encoding “${encoding}”`, "Save the file as UTF-8.");
    }
    const nul = text.indexOf("\0");
    if (nul >= 0) {
      const hint = "It holds a NUL byte. Name a .texi source. One in UTF-16 needs a byte-order mark.";
      const at = { file, line: lineOf(text, nul) };
      throw new TexinfoFailure("binary-file", at, "this is a binary file, not Texinfo", hint);
    }
    reportInvalidBytes(decoded, file, "@documentencoding ISO-8859-1", this.#report);
    // DOS programs end a file with Control-Z.
    const body = text.endsWith("\x1a") ? text.slice(0, -1) : text;
    const lines = body.includes("\r") ? body.replace(/\r\n?/g, "\n") : body;
    return lines === "" || lines.endsWith("\n") ? lines : `${lines}\n`;
  }
}

/** `declaration` shows how this kind of file names its encoding. */
export function reportInvalidBytes(
  { encoding, invalidLine }: Decoded,
  file: string,
  declaration: string,
  report: Report,
): void {
  if (invalidLine === undefined) return;
  report({
    code: /utf-?8/i.test(encoding) ? "invalid-utf8" : "unsupported-encoding",
    severity: "error",
    message: `this line is not in ${encoding.toUpperCase()}, so the bytes that do not fit are shown as “\ufffd”`,
    hint: `Save the file as UTF-8, or declare its encoding at its top: ${declaration}`,
    at: { file, line: invalidLine },
  });
}

function lineOf(text: string, offset: number): number {
  return text.slice(0, offset).split(/\r\n?|\n/).length;
}
