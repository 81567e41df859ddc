/** The headings of `library/index.html`: first what a Lisp programmer needs, then the applications. */

import { libraryName } from "./loading.ts";
import type { LibraryFile } from "./model.ts";

export const THE_LANGUAGE = "The language";

/** The libraries of each subject, the most useful first. A final `*` stands for any ending. */
const FOR_PROGRAMMERS: [subject: string, libraries: string][] = [
  [
    THE_LANGUAGE,
    "subr subr-x pcase rx gv byte-run inline let-alist generator thunk nadvice macroexp backquote oclosure cond-star compat shorthands eval.c data.c fns.c lread.c print.c alloc.c",
  ],
  [
    "Sequences, maps and other data",
    "seq map ring avl-tree radix-tree range obarray bindat hierarchy multisession rtree registry sort.c chartab.c",
  ],
  ["Common Lisp and objects", "cl-lib cl-seq cl-macs cl-extra cl-generic cl-print cl-preloaded eieio*"],
  [
    "Strings, regexps and parsing",
    "regexp-opt thingatpt format-spec syntax treesit smie peg regi tabify char-fold pp text-property-search search.c syntax.c casefiddle.c treesit.c",
  ],
  ["Numbers and time", "time-date parse-time iso8601 timezone timer float-sup hex-util floatfns.c timefns.c"],
  [
    "Data formats",
    "json xml dom svg color sqlite jsonrpc qp rfc2104 md4 ietf-drums mail-parse puny json.c xml.c sqlite.c decompress.c lcms.c",
  ],
  [
    "Buffers and text",
    "simple replace indent fill paragraphs page lisp newcomment sort rect register cursor-sensor track-changes buffer.c editfns.c marker.c textprop.c insdel.c indent.c cmds.c undo.c",
  ],
  [
    "Files and projects",
    "files files-x project xref filenotify fileloop format userlock jka-cmpr-hook fileio.c dired.c filelock.c inotify.c",
  ],
  [
    "Processes and the network",
    "comint compile env network-stream gnutls dbus notifications auth-source url url-parse url-util url-http url-queue url-vars browse-url tq server thread process.c callproc.c gnutls.c dbusbind.c thread.c",
  ],
  [
    "Commands, keys and the minibuffer",
    "minibuffer keymap bindings crm rmc map-ynp easymenu transient mouse select yank-media minibuf.c keymap.c keyboard.c callint.c macros.c menu.c",
  ],
  [
    "Windows, frames and display",
    "window frame frameset faces face-remap font-lock font-core jit-lock image button icons fringe tooltip disp-table tabulated-list vtable ewoc ansi-color pulse window.c frame.c xdisp.c xfaces.c dispnew.c font.c image.c fringe.c terminal.c",
  ],
  [
    "Writing modes and options",
    "custom cus-face easy-mmode derived generic prog-mode text-mode eldoc imenu flymake widget wid-edit tree-widget warnings",
  ],
  [
    "Characters and coding systems",
    "mule mule-util mule-cmds ucs-normalize case-table character.c charset.c coding.c casetab.c category.c",
  ],
  [
    "Testing and debugging",
    "ert* edebug debug debug-early backtrace trace benchmark profiler elp testcover faceup re-builder ielm memory-report profiler.c",
  ],
  [
    "Compiling and packaging",
    "package* bytecomp byte-opt cconv disass comp comp-* loaddefs-gen lisp-mnt checkdoc elint loadhist version startup emacs.c bytecode.c comp.c",
  ],
  ["Help and Lisp editing", "help help-fns help-mode help-macro find-func shortdoc elisp-mode lisp-mode doc.c"],
];
const OTHER_LISP = "More tools for Lisp";
const OTHER_C = "More primitives";
const PLATFORMS = "Terminals and window systems";
const OTHER_APPLICATIONS = "Other tools";

/** The first pattern that matches a file's path in `lisp/` decides, and after them the first of its keywords that does. */
const APPLICATIONS: [subject: string, paths: RegExp, keywords?: RegExp][] = [
  [
    "Editing",
    /^(abbrev|align|array|delsel|elec|expand|hilit|misc|repeat|skeleton|tempo|whitespace|kmacro|edmacro|macros|auto(insert|arg))/,
    /^(convenience|editing|abbrev|wp)$/,
  ],
  [
    "Searching and completion",
    /^(isearch|icomplete|ido|completion|dabbrev|hippie|minibuf-|mb-depth|misearch|apropos|locate|ffap|find-(cmd|file))/,
    /^(matching|completion)$/,
  ],
  [
    "Files and Dired",
    /^(w?dired|find-(dired|lisp)|ls-lisp|arc-mode|tar-mode|recentf|file|autorevert|jka|saveplace)/,
    /^files$/,
  ],
  [
    "Buffers, windows and appearance",
    /^(ibuf|buff-menu|bs\.|wind|winner|tab-|menu-bar|tool-bar|scroll|pixel|display-|hl-line|speedbar|desktop)/,
    /^(frames|faces|mouse|windows|buffers|display)$/,
  ],
  [
    "Help and customization",
    /^(info|cus-|man\.|woman|help|finder|tutorial|use-package\/|wid-|descr-text|which-key)/,
    /^(help|docs)$/,
  ],
  [
    "Images and documents",
    /^(image|doc-view|ps-|printing|lpr|htmlfontify|ses\.|forms|thumbs)/,
    /^(multimedia|data|print)$/,
  ],
  ["Shells and terminals", /^(eshell\/|shell|term\.|pcmpl|pcomplete|dirtrack|ansi-)/, /^(processes|unix)$/],
  [
    "Programming tools",
    /^progmodes\/(eglot|flymake|etags|gud|gdb|grep|hide|which-func|subword|glasses|ebrowse|cpp|cmacexp|bug-ref|executable|ebnf)|^editorconfig/,
    /^tools$/,
  ],
  ["Programming languages", /^progmodes\//, /^languages$/],
  ["Version control and diffs", /^vc\//, /^vc$/],
  ["Text and markup", /^(textmodes|nxml)\/|^(outline|allout|foldout)/, /^(outlines|text)$/],
  ["Org", /^org\//],
  ["Calendar and diary", /^calendar\/|^time/, /^calendar$/],
  ["Calc", /^calc/],
  ["Encryption", /^(ep[ag]|auth-source|plstore|password)/],
  ["Remote files", /^net\/(tramp|ange-ftp)/],
  ["Web and network", /^(net|url)\//, /^(comm|hypermedia)$/],
  ["Mail", /^(mail|mh-e)\//, /^mail$/],
  ["Gnus", /^gnus\//],
  ["ERC", /^erc\//],
  ["CEDET", /^cedet\//],
  ["Languages and input methods", /^(international|language|leim)\//, /^(i18n|mule)$/],
  ["Emulations", /^emulation\//, /^emulations$/],
  ["Games", /^play\//, /^games$/],
  [
    PLATFORMS,
    /^term\/|^(w32|dos|x-dnd|pgtk|xt-mouse|t-mouse|touch-screen|mwheel|dnd|dynamic-setting|xwidget)/,
    /^(terminals|hardware)$/,
  ],
  [OTHER_APPLICATIONS, /^$/],
  ["Obsolete", /^obsolete\//],
];

const PLATFORM_C =
  /^(x(?!disp|faces|ml)|w32|w16|cyg|ns|mac(?!ros)|haiku|android|pgtk|gtk|dos|msdos|sfnt|term\.c|textconv|kqueue|gfile)/;
/** Libraries in these folders share their names with those that programmers know: `simple`, `compile`, `lisp`. */
const NOT_FOR_PROGRAMMERS = /^lisp\/(cedet|obsolete|term|leim|language)\//;

const PATTERNS = FOR_PROGRAMMERS.flatMap(([subject, libraries]) =>
  libraries.split(" ").map((pattern) => ({ subject, pattern })),
);
const PROGRAMMERS_SUBJECTS = [...FOR_PROGRAMMERS.map(([subject]) => subject), OTHER_LISP, OTHER_C];
const SUBJECTS = [...PROGRAMMERS_SUBJECTS, ...APPLICATIONS.map(([subject]) => subject)];

type Described = Pick<LibraryFile, "path" | "name" | "keywords">;

function placeOf({ path, name, keywords }: Described): { subject: string; rank: number } {
  const matches = ({ pattern }: { pattern: string }) =>
    pattern.endsWith("*") ? name.startsWith(pattern.slice(0, -1)) : name === pattern;
  const rank = NOT_FOR_PROGRAMMERS.test(path) ? -1 : PATTERNS.findIndex(matches);
  return {
    subject: PATTERNS[rank]?.subject ?? unlistedSubject(path, keywords),
    rank: rank < 0 ? PATTERNS.length : rank,
  };
}

function unlistedSubject(path: string, keywords: string[]): string {
  if (path.startsWith("src/")) return PLATFORM_C.test(libraryName(path)) ? PLATFORMS : OTHER_C;
  if (path.startsWith("lisp/emacs-lisp/")) return OTHER_LISP;
  const inLisp = path.slice("lisp/".length);
  const byPath = APPLICATIONS.find(([, paths]) => paths.test(inLisp));
  const [byKeyword] = keywords.flatMap((keyword) => APPLICATIONS.filter(([, , pattern]) => pattern?.test(keyword)));
  return (byPath ?? byKeyword)?.[0] ?? (keywords.includes("lisp") ? OTHER_LISP : OTHER_APPLICATIONS);
}

/** The files of Emacs with their subjects, in the order of the index. */
export function bySubject<File extends Described>(files: File[]) {
  return files
    .map((file) => ({ file, ...placeOf(file) }))
    .sort(
      (a, b) =>
        SUBJECTS.indexOf(a.subject) - SUBJECTS.indexOf(b.subject) ||
        a.rank - b.rank ||
        (a.file.name.toLowerCase() < b.file.name.toLowerCase() ? -1 : 1),
    )
    .map(({ file, subject }) => ({ ...file, subject, isForProgrammers: PROGRAMMERS_SUBJECTS.includes(subject) }));
}
