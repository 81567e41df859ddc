/** Where well-known manuals are on the web. The addresses agree with the table of Texinfo 7.3, where it has them. */

import { wordSet } from "../lisp/word-set.ts";
import { identifierOf, xrefFileOf } from "./names.ts";

/** A manual's folder on the web, or its one page. */
type Publication = { folder: string } | { page: string };

/** Where an author says that other manuals are, by Info name. */
export type Htmlxref = Map<string, Publication>;

const GNU = "https://www.gnu.org/software";

/** The manuals that come with Emacs, which gnu.org keeps together. */
const OF_EMACS = wordSet(`
  auth autotype bovine calc ccmode cl dbus dired-x ebrowse ede ediff edt efaq efaq-w32 eglot eieio eintr elisp emacs
  emacs-gnutls emacs-mime epa erc ert eshell eudc eww flymake forms gnus htmlfontify idlwave ido info mairix-el
  message mh-e modus-themes newsticker nxml-mode octave-mode org pcl-cvs pgg rcirc reftex remember sasl sc
  semantic ses sieve smtpmail speedbar srecode todo-mode tramp transient url use-package vhdl-mode vip viper
  vtable widget wisent woman`);

/** GNU packages whose one manual is at gnu.org's usual address. */
const OF_GNU = wordSet(`
  alive anubis artanis autoconf autogen automake bash bison ccd2cue cflow chess combine complexity coreutils cpio
  diffutils emacs-muse gama gawk gcal gettext gnubg gnubik gnulib gperf grep gsasl gsl gsrc gss guile guile-rpc gv
  gzip hello idutils inetutils libc libextractor libidn libmicrohttpd librejs libtasn1 libtool lightning
  liquidwar6 m4 mailutils make mdk parted proxyknife pspp pyconfigure rcs recutils remotecontrol rottlog screen
  sed sharutils sourceinstall sqltutor tar teseq units vc-dwim wdiff websocket4j wget xboard`);

/** `*` stands for the manual's name. An address that ends in a slash is a folder. */
const ELSEWHERE: [names: string, address: string][] = [
  ["ada-mode compat gpr-mode", "https://elpa.gnu.org/packages/doc/*.html"],
  ["as bfd binutils gprof ld", "https://sourceware.org/binutils/docs/*/"],
  ["aspell", "http://aspell.net/man-html/"],
  ["assuan dirmngr gcrypt gnupg gpgme ksba", "https://www.gnupg.org/documentation/manuals/*/"],
  ["auctex", `${GNU}/auctex/manual/auctex/`],
  ["bashref", `${GNU}/bash/manual/html_node/`],
  ["cpp cppinternals gcc gccint gfortran gnat_rm gnat_ugn libgomp libiberty", "https://gcc.gnu.org/onlinedocs/*/"],
  ["cvs gnun", `${GNU}/trans-coord/manual/*/html_node/`],
  ["dejagnu emms", `${GNU}/*/manual/`],
  ["dvipng dvips eplain kpathsea latex2e web2c", "https://tug.org/texinfohtml/*.html"],
  ["ed", `${GNU}/ed/manual/ed_manual.html`],
  ["find findutils", `${GNU}/findutils/manual/html_node/find_html/`],
  ["flex", "https://westes.github.io/flex/manual/"],
  ["gdb", "https://sourceware.org/gdb/current/onlinedocs/gdb.html/"],
  ["global", `${GNU}/global/manual/global.html`],
  ["gmp", "https://www.gmplib.org/manual/"],
  ["gnutls", "https://www.gnutls.org/manual/html_node/"],
  ["groff", `${GNU}/groff/manual/groff.html.node/`],
  ["grub multiboot", `${GNU}/grub/manual/*/html_node/`],
  ["guix", "https://guix.gnu.org/manual/devel/en/html_node/"],
  ["history readline rluserman", "https://tiswww.cwru.edu/php/chet/readline/*.html"],
  ["info-stnd texi2any_api texinfo", `${GNU}/texinfo/manual/*/html_node/`],
  ["lispintro", `${GNU}/emacs/manual/html_node/eintr/`],
  ["maintain standards", "https://www.gnu.org/prep/*/html_node/"],
  ["mit-scheme-ref mit-scheme-user", `${GNU}/mit-scheme/documentation/stable/*/`],
  ["mpfr", "https://www.mpfr.org/mpfr-current/mpfr.html"],
  ["nettle", "https://www.lysator.liu.se/~nisse/nettle/nettle.html"],
  ["shepherd", "https://doc.guix.gnu.org/shepherd/latest/en/html_node/"],
];

const PATTERNS = new Map([
  ...[...OF_EMACS].map((name) => [name, `${GNU}/emacs/manual/html_node/*/`] as const),
  ...[...OF_GNU].map((name) => [name, `${GNU}/*/manual/html_node/`] as const),
  ...ELSEWHERE.flatMap(([names, address]) => names.split(" ").map((name) => [name, address] as const)),
]);

/** Like Info, this ignores the case of a manual's name. */
function knownPublication(infoName: string): Publication | undefined {
  const name = infoName.toLowerCase();
  const address = PATTERNS.get(name)?.replace("*", name);
  if (address === undefined) return undefined;
  return address.endsWith("/") ? { folder: address } : { page: address };
}

/** The address of a node of a manual that is not on this site, if `htmlxref` or Lispref's own table has that manual. */
export function externalAddress(infoName: string, node: string, htmlxref?: Htmlxref): string | undefined {
  const publication = htmlxref?.get(infoName) ?? knownPublication(infoName);
  if (!publication) return undefined;
  const id = identifierOf(node || "Top");
  if ("page" in publication) return `${publication.page}#${id}`;
  return id === "Top" ? `${publication.folder}index.html` : `${publication.folder}${xrefFileOf(node)}#${id}`;
}
