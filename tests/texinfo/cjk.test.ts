import { expect, test } from "vitest";
import { htmlOf, manualFrom } from "../manual/convert.ts";

const textOf = (source) => htmlOf(source).replace(/<[^>]*>/g, "");

test.each([
  ["窓を開\nけます。", "窓を開けます。"],
  ["打开 \n  窗户，\n然后\n“等待”。", "打开窗户，然后“等待”。"],
  ["窓を\n@emph{大きく\n開け}\nます", "窓を大きく開けます"],
  ["窓を\n@cindex 窓\n@anchor{mado}\n開けます", "窓を開けます"],
  ["窓を @c a remark\n@c another\n開けます", "窓を開けます"],
  ["窓は\n@url{https://example.org, こち\nら}\nです", "窓はこちらです"],
  ["𠮷\n𠮷", "𠮷𠮷"],
  ["次に、\n@code{open}\n（開く）", "次に、open（開く）"],
  ["@table @asis\n@item 窓\n開け\nます\n@end table", "窓開けます"],
])("the line breaks of %j leave no space", (source, text) => expect(textOf(source)).toBe(text));

test.each([
  "窓を 開けます",
  "窓を\nEmacs\nで開けます",
  "창문을\n엽니다",
  "우리는 窓門\n開放 시간을 정합니다",
  "@example\n窓を\n開けます\n@end example",
  "@display\n窓を\n開けます\n@end display",
  "@flushright\n窓を\n開けます\n@end flushright",
])("%j keeps its white space", (source) => {
  expect(textOf(source).split(/\s/)).toEqual(source.replace(/^@.*\n|\n@end.*/g, "").split(/\s/));
});

test.each([
  ["窓を開け\nます。風が入ります。", "窓を開けます。"],
  ["打开窗户！风会进来。", "打开窗户！"],
  ["開けますか？！たぶん。", "開けますか？！"],
  ["（窓を開けます。）風が入ります。", "（窓を開けます。）"],
  ["他说：“开窗。”然后走了。", "他说：“开窗。”"],
  ["「開けて。今すぐ。」と頼みます。風が入ります。", "「開けて。今すぐ。」と頼みます。"],
  ["末尾の@samp{。}を消します。他は残します。", "末尾の。を消します。"],
  ["幅は１．５です．高さは２です．", "幅は１．５です．"],
  ["窓を開けます（@pxref{Top}）。風が入ります。", "窓を開けます。"],
  ["창문을 엽니다. 바람이 들어옵니다.", "창문을 엽니다."],
])("the summary of %j is %j", (text, summary) => {
  expect(manualFrom(`@node Top\n@defun open\n${text}\n@end defun\n`).definitions[0].summary).toBe(summary);
});

test.each([
  ["窓を開けると、風が入ります。", "ja"],
  ["打开这个窗户，风会进来。", "zh"],
  ["打開這個窗戶，風會進來。", "zh-Hant"],
  ["창문을 열면 바람이 들어옵니다.", "ko"],
  ["The Japanese word for a window is 窓, and it is read as まど.", "en"],
  ["@documentlanguage zh_TW\n打开这个窗户。", "zh-TW"],
])("a manual that says %j is in %s", (text, language) => {
  expect(manualFrom(`@node Top\n${text}\n`).language).toBe(language);
});
