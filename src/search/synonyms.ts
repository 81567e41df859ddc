import { stemOf, wordsOf } from "./words.ts";

/** From the words of other languages and editors to those of Emacs's manuals. */
const TABLE = `
cursor, caret: point
selection, selected, select: region
clipboard: kill selection
paste: yank
cut: kill
folder, dir: directory
path, filepath, pathname, filename: file
basename: nondirectory
pane: window
status bar, statusbar, status line, modeline: mode+line
gutter: fringe margin
shortcut, hotkey, keybinding, keybind, key combination: key+binding
keystroke, keypress, press: key event
scrollbar: scroll+bar
toolbar: tool+bar
popup: pop menu
dictionary, dict, hashmap, hashtable: hash+table alist
array: vector
struct: structure record
tuple, pair: cons
bool, boolean, true, false: nil
int: integer
decimal, double: float
hex: hexadecimal
char, letter: character
var: variable
arg, parameter, param: argument
func, procedure, method: function
variadic, varargs: rest
regex, re, pattern: regexp
regular expression: regexp
capture, capture group: subexpression match+data
docstring: documentation
exception: error signal
raise, throw: signal
try: condition+case handle
finally: unwind cleanup
switch: cond pcase
break, early: exit throw
foreach, for each, iterate, loop: dolist iteration mapping
else: conditional
import, include: require load
module, plugin: library package
callback, listener, trigger: hook
override, monkey patch, patch, wrap: advice
deprecated, deprecate: obsolete
join, concatenate, combine, merge: concat append
strip: trim remove
slice: substring subseq
contain: member search match
index: position nth
uppercase, upper, capital: upcase
lowercase, lower: downcase
printf, sprintf, interpolate, interpolation: format
log, echo, output: message print
stdout: standard+output
stdin: standard+input
modulo, modulus: mod remainder
power: expt
serialize: print
deserialize: read
cast, convert: conversion
clone, duplicate: copy
unique, dedupe, duplicate: dups uniq
fold: reduce
pause, delay: sleep wait
schedule, periodically, interval: timer
async, background: asynchronous
subprocess, external, spawn, exec: process
execute, run, invoke: call
os, platform: system
env: environment
hostname: system+name
username: login
symlink: symbolic+link
permission, chmod: modes
mtime, modified: modification
date, timestamp: time
hide, hidden, fold: invisible
highlight: face overlay
syntax highlighting, colorize: font+lock fontification
colour: color
bold, italic, style: face
autocomplete, autocompletion: completion
prompt, ask, input: read minibuffer query
choose, pick, choice: completing
confirm, confirmation: yes query
setting, config, configuration, preference: option customization init
create, new: make
remove, erase, clear: delete
close: kill delete
open: visit find
go, jump, move: goto motion
start: beginning
add: insert push
count, size: length
check, test, detect: predicate
defined, exist: bound
undefined, unset, undefine: void unbound
suppress, silence, disable, prevent, ignore: inhibit suppress
change, modify, update: set
find, lookup: search
benchmark, performance, slow: profiling speed
stack trace, traceback, stacktrace: backtrace
download, http: url retrieve
socket, tcp: network
`;

export interface Synonym {
  /** The stems to be found in a query, in a row. */
  from: string[];
  /** The alternatives, each of one or more stems. */
  to: string[][];
}

const stemsOf = (text: string) => wordsOf(text).map(stemOf);

export const SYNONYMS: Synonym[] = TABLE.trim()
  .split("\n")
  .flatMap((line) => {
    const [foreign = "", native = ""] = line.split(": ");
    return foreign.split(", ").map((phrase) => ({ from: stemsOf(phrase), to: native.split(" ").map(stemsOf) }));
  });
