import { COMMANDS, type Command } from "./commands.ts";
import { FLAGS, type Flag, type FlagName } from "./flags.ts";

const ENVIRONMENT: [string, string][] = [
  ["LISPREF_MIRROR", "A folder that already holds the sources"],
  ["LISPREF_CACHE", "Where downloads and unfinished builds go"],
  ["LISPREF_UPSTREAM", "The git host to download from (default: https://github.com)"],
  ["LISPREF_TOKEN", "An access token for that host. For GitHub, GH_TOKEN or GITHUB_TOKEN will do"],
  ["SOURCE_DATE_EPOCH", "The date of each EPUB, in seconds since 1970"],
];

function section(title: string, rows: [string, string][]): string[] {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.length > 0
    ? [[`${title}:`, ...rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`)].join("\n")]
    : [];
}

function flagRow(name: FlagName): [string, string] {
  const { value, short, help }: Flag = FLAGS[name];
  return [`${short ? `-${short}, ` : ""}--${name}${value ? ` ${value}` : ""}`, help];
}

function exampleRows([name, { examples }]: [string, Command]): [string, string][] {
  return examples.map(([line, meaning]) => [`lispref ${name} ${line}`, meaning]);
}

export function commandHelp(name: string, command: Command): string {
  return [
    `Usage: lispref ${name} [flags]${command.operands ? ` ${command.operands}` : ""}`,
    `${command.summary}.`,
    ...section("Flags", command.flags.map(flagRow)),
    ...section("Examples", exampleRows([name, command])),
  ].join("\n\n");
}

export function generalHelp(): string {
  return [
    "Usage: lispref COMMAND [flags]",
    "The Emacs Lisp manual, or any Texinfo manual, as a searchable static website.",
    ...section(
      "Commands",
      [...COMMANDS].map(([name, { operands, summary }]) => [`${name} ${operands ?? ""}`, summary]),
    ),
    ...section("Flags", (Object.keys(FLAGS) as FlagName[]).map(flagRow)),
    ...section("Examples", [...COMMANDS].flatMap(exampleRows)),
    ...section("Environment", ENVIRONMENT),
  ].join("\n\n");
}
