import { expect, test } from "vitest";
import { parseText } from "../../src/texinfo/parse.ts";
import { refuse } from "../manual/convert.ts";

/** Every command of Texinfo 7.3 whose name is a word. */
const WORDS = `
AA AE DH H L LaTeX O OE TH TeX U aa abbr acronym ae afivepaper afourlatex afourpaper afourwide alias allowcodebreaks
ampchar anchor appendix appendixsec appendixsection appendixsubsec appendixsubsubsec arrow asis atchar author b
backslashchar bsixpaper bullet bye c caption cartouche center centerchap chapheading chapter cindex cite clear click
clicksequence clickstyle code codequotebacktick codequoteundirected columnfractions comma command comment contents
copying copyright cpindex defblock defcodeindex defcv defcvx deffn deffnx defindex definfoenclose defivar defivarx
defline defmac defmacx defmethod defmethodx defop defopt defoptx defopx defspec defspecx deftp deftpx deftypecv
deftypecvx deftypefn deftypefnnewline deftypefnx deftypefun deftypefunx deftypeivar deftypeivarx deftypeline
deftypemethod deftypemethodx deftypeop deftypeopx deftypevar deftypevarx deftypevr deftypevrx defun defunx defvar
defvarx defvr defvrx detailmenu dfn dh dircategory direntry display displaymath dmn docbook documentdescription
documentencoding documentinfo documentlanguage dotaccent dotless dots email emph end enddots enumerate env equiv error
errormsg euro evenfooting evenfootingmarks evenheading evenheadingmarks everyfooting everyfootingmarks everyheading
everyheadingmarks example exampleindent exclamdown exdent expansion file finalout findex firstparagraphindent float
flushleft flushright fnindex fonttextsize footnote footnotestyle format frenchspacing ftable geq group guillemetleft
guillemetright guillemotleft guillemotright guilsinglleft guilsinglright hashchar heading headings headitem
headitemfont html hyphenation i ifclear ifcommanddefined ifcommandnotdefined ifdocbook ifhtml ifinfo iflatex
ifnotdocbook ifnothtml ifnotinfo ifnotlatex ifnotplaintext ifnottex ifnotxml ifplaintext ifset iftex ifxml ignore
image include indent indentedblock indicateurl inforef inlinefmt inlinefmtifelse inlineifclear inlineifset inlineraw
insertcopying item itemize itemx kbd kbdinputstyle key kindex kyindex l latex lbracechar leq linemacro link lisp
listoffloats lowersections macro majorheading maketitle math menu microtype minus multitable namedanchor need node
nodedescription nodedescriptionblock noindent novalidate o oddfooting oddfootingmarks oddheading oddheadingmarks oe
ogonek option ordf ordm page pagesizes paragraphindent part pgindex pindex point pounds print printindex publication
pxref questiondown quotation quotedblbase quotedblleft quotedblright quoteleft quoteright quotesinglbase r raggedright
raisesections rbracechar ref refill registeredsymbol result ringaccent rmacro samp sansserif sc section seealso
seeentry set setchapternewpage setfilename settitle shortcaption shortcontents shorttitlepage slanted smallbook
smalldisplay smallexample smallformat smallindentedblock smalllisp smallquotation sortas sp ss strong sub subentry
subheading subsection subsubheading subsubsection subtitle summarycontents sup syncodeindex synindex t tab table tex
textdegree th thischapter thischaptername thischapternum thisfile thispage thispart thissection thissectionname
thissectionnum thistitle tie tieaccent tindex title titlefont titlepage today top tpindex u ubaraccent udotaccent
unmacro unnumbered unnumberedsec unnumberedsubsec unnumberedsubsubsec uref urefbreakstyle url v value var verb
verbatim verbatiminclude vindex vrindex vskip vtable w xml xref xrefautomaticsectiontitle xrefname
`;
const SIGNS = [..."* \t\n-|/:!?.@&{}\\"];
const ACCENTS = [..."\"~^`',="];

test("every command of Texinfo 7.3 is known", () => {
  const unknownOf = (names) =>
    names.filter((name) => {
      const text = `@ifcommandnotdefined ${name}\nunknown\n@end ifcommandnotdefined`;
      return parseText(text, { report: refuse }).blocks.length > 0;
    });
  expect(unknownOf([...WORDS.trim().split(/\s+/), "nonesuch"])).toEqual(["nonesuch"]);
});

test.each([...SIGNS, ...ACCENTS])("@%j is read without a fault", (sign) => {
  expect(parseText(`a@${sign}b`, { report: refuse }).blocks).toHaveLength(1);
});
