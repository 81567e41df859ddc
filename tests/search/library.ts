import { scratchFolder } from "../support/scratch.ts";
import { defun, siteOf } from "./manuals.ts";

const file = (name: string, summary: string, forms: string) =>
  `;;; ${name}.el --- ${summary}\n\n;;; Code:\n\n${forms}\n\n(provide '${name})\n`;

const YARN = `
(defun yarn-join (strands &optional twist) "Join STRANDS into one thread." strands)
(defun yarn-wind (ball) "Coil the loose end of BALL neatly." ball)
(defvar yarn-wind nil "Whether to wind.")
(defun yarn-fray (end) "Loosen END." (declare (obsolete yarn-join "27.1")) end)
(define-minor-mode yarn-dye-mode "Dye yarn as it is spun.")
(defface yarn-knot '((t)) "Face for knots.")
(defun yarn/2+ (count) "Add two." count)`;

/** More names than the index holds, so that those at the end are loaded on demand. */
const BOBBINS = Array.from({ length: 3000 }, (_, at) => `(defun mill-bobbin-${at} () "Turn bobbin ${at}." nil)`);

const MILL = `${BOBBINS.join("\n")}
(defun mill-spindle-speed (spindle) "Say how <b>fast</b> SPINDLE turns." spindle)
(defun mill-thread-join (thread) "Join THREAD to the mill's." thread)
(defun mill-warp-tension () "Tighten." nil)
(defun sew-button () "Fasten a button." nil)`;

const MANUALS = {
  main: {
    Winding: defun("yarn-wind", "It makes a ball."),
    Sewing: `@findex sew-button\nThreads have a @code{warp-tension} too.\n${defun("sew-seam", "It closes a seam.")}`,
  },
};

/** A site with a small manual, and a library that has both common and rare names. */
export function siteWithLibrary(manuals: object = MANUALS) {
  const root = scratchFolder({
    "lisp/emacs-lisp/yarn-x.el": file("yarn-x", "Working with yarn", YARN),
    "lisp/play/mill.el": file("mill", "A spinning game", MILL),
  });
  return siteOf(manuals, "en", undefined, { kind: "tree", root, release: "30.2" });
}
