import { deserialize, serialize } from "node:v8";
import { expect, test } from "vitest";
import { restoreLibrary, storeLibrary } from "../../src/library/stored.ts";
import { loadLisp } from "./load-sources.ts";

test("a library comes back from its stored form as it was", () => {
  const { packageName, release, files, keymaps, names } = loadLisp(`;;; kiln.el --- Fire pots
;; Version: 1.2
;;;###autoload
(defun kiln-fire (pot) "Fire POT at 900 °C.\\0" (interactive))
(define-obsolete-function-alias 'kiln-bake #'kiln-fire "1.1")
(defvar-local kiln-heat 900)
(defvar-keymap kiln-map "f" #'kiln-fire)
(cl-defstruct kiln-pot glaze)
(cl-defgeneric kiln-cool (pot))
(cl-defmethod kiln-cool ((pot kiln-pot)) "Slowly.")
(provide 'kiln)`);
  const library = { packageName, release, files, keymaps };
  expect(names).toEqual(expect.arrayContaining(["kiln-bake", "kiln-pot-glaze", "kiln-cool"]));
  expect(keymaps.get("kiln-map").get("kiln-fire")).toBe("f");
  expect(restoreLibrary(deserialize(serialize(storeLibrary(library))))).toEqual(library);
});
