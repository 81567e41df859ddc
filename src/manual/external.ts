import { baseNameOf, identifierOf } from "./names.ts";

const GNU = "https://www.gnu.org";

/** The manuals that come with Emacs, which gnu.org keeps together. */
const EMACS_MANUALS = new Set(
  `ada-mode auth autotype bovine calc ccmode cl dbus dired-x ebrowse ede ediff edt efaq efaq-w32 eglot eieio eintr
  elisp emacs emacs-gnutls emacs-mime epa erc ert eshell eudc eww flymake forms gnus htmlfontify idlwave ido info
  mairix-el message mh-e modus-themes newsticker nxml-mode octave-mode org pcl-cvs pgg rcirc reftex remember sasl sc
  semantic ses sieve smtpmail speedbar srecode todo-mode tramp transient url use-package vhdl-mode vip viper vtable
  widget wisent woman`.split(/\s+/),
);

/** Manuals that are not at gnu.org's usual address. */
const ELSEWHERE = new Map(
  Object.entries({
    as: "https://sourceware.org/binutils/docs/as/",
    aspell: "http://aspell.net/man-html/",
    auctex: `${GNU}/software/auctex/manual/auctex/`,
    bashref: `${GNU}/software/bash/manual/html_node/`,
    binutils: "https://sourceware.org/binutils/docs/binutils/",
    cpp: "https://gcc.gnu.org/onlinedocs/cpp/",
    cvs: `${GNU}/software/trans-coord/manual/cvs/html_node/`,
    find: `${GNU}/software/findutils/manual/html_node/find_html/`,
    gcc: "https://gcc.gnu.org/onlinedocs/gcc/",
    gdb: "https://sourceware.org/gdb/current/onlinedocs/gdb/",
    gmp: "https://gmplib.org/manual/",
    gnupg: "https://www.gnupg.org/documentation/manuals/gnupg/",
    gnutls: "https://www.gnutls.org/manual/html_node/",
    "info-stnd": `${GNU}/software/texinfo/manual/info-stnd/html_node/`,
    ld: "https://sourceware.org/binutils/docs/ld/",
    mailutils: "https://mailutils.org/manual/html_node/",
    maintain: `${GNU}/prep/maintain/html_node/`,
    standards: `${GNU}/prep/standards/html_node/`,
    texinfo: `${GNU}/software/texinfo/manual/texinfo/html_node/`,
  }),
);

/** Manuals that are published as one page. */
const SINGLE_PAGES = new Map([["compat", "https://elpa.gnu.org/packages/doc/compat.html"]]);

/** The address of a node of a manual that is not on this site. */
export function externalAddress(infoName: string, node: string): string {
  const id = identifierOf(node || "Top");
  const page = SINGLE_PAGES.get(infoName);
  if (page) return `${page}#${id}`;
  const usual = EMACS_MANUALS.has(infoName)
    ? `${GNU}/software/emacs/manual/html_node/${infoName}/`
    : `${GNU}/software/${encodeURIComponent(infoName)}/manual/html_node/`;
  const folder = ELSEWHERE.get(infoName) ?? usual;
  return id === "Top" ? `${folder}index.html` : `${folder}${baseNameOf(node)}.html#${id}`;
}
