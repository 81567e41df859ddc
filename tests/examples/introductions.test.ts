import { expect, test } from "vitest";
import { lessonsByName } from "../../src/examples/lessons.ts";
import { EXAMPLES_SOURCE, loadTopics } from "../../src/examples/load.ts";

const lessons = lessonsByName(loadTopics(EXAMPLES_SOURCE, () => {}));

/** Model-labelled: the example that shows each common name's usual use. */
const INTRODUCTIONS = {
  "add-hook": "Turn on a minor mode in a major mode",
  "advice-add": "Wrap an existing function",
  "alist-get": "Look up a value in an alist",
  append: "Concatenate lists",
  apply: "Call a function with a list of arguments",
  "buffer-modified-p": "Check whether a buffer has unsaved changes",
  "completing-read": "Let the user choose from a list",
  concat: "Concatenate strings",
  "condition-case": "Catch an error",
  defcustom: "Define a user option",
  defun: "Define a function",
  "derived-mode-p": "Check whether a buffer is in a certain mode",
  "encode-time": "Make a time from a year, month and day",
  "ert-deftest": "Write a unit test",
  "file-directory-p": "Check whether a directory exists",
  format: "Insert values into a string",
  "insert-file-contents": "Read a file into a string",
  lambda: "Write an anonymous function",
  length: "Count the elements of a list",
  let: "Create local variables",
  "make-hash-table": "Create a hash table, and store and look up values",
  mapcar: "Apply a function to each element of a list",
  member: "Check whether a list contains a value",
  message: "Show a message to the user",
  "number-sequence": "Make a range of numbers",
  pcase: "Switch on a value",
  propertize: "Make a string bold or colored",
  round: "Round to the nearest integer",
  rx: "Write a regexp in a readable form",
  "seq-sort": "Sort without changing the original",
  sort: "Sort a list",
  "split-string": "Split a string into words",
  "string-match": "Extract part of a string with a regexp",
  "string-search": "Check whether a string contains a substring",
  substring: "Get part of a string",
  "thing-at-point": "Get the word under the cursor",
};

test.each(Object.entries(INTRODUCTIONS))("%s opens “%s”", (name, title) => {
  expect(lessons.get(name)[0].example.title).toBe(title);
});

test("no name has two introductions", () => {
  const introductionsOf = ([name, all]) => all.filter(({ example }) => example.introduces.includes(name));
  expect([...lessons].filter((each) => introductionsOf(each).length > 1).map(([name]) => name)).toEqual([]);
});
