import { Failure } from "../failure.ts";
import { describeFailure } from "../outputs/diagnostics.ts";
import { PACKAGE } from "../project.ts";
import { suggest } from "../suggest.ts";
import { COMMANDS } from "./commands.ts";
import { Flags } from "./flags.ts";
import { commandHelp, generalHelp } from "./help.ts";
import { wasInterrupted } from "./interruptions.ts";
import { progress } from "./progress.ts";

/** Faults of the machine, which need a cause and no stack trace. */
const SYSTEM_HINTS: Record<string, string> = {
  EACCES: "Choose folders that you can write to, with --out and LISPREF_CACHE.",
  EPERM: "Choose folders that you can write to, with --out and LISPREF_CACHE.",
  EROFS: "Choose folders that you can write to, with --out and LISPREF_CACHE.",
  ENOSPC: "Free some space, or choose another disk with --out and LISPREF_CACHE.",
};

async function run([name = "--help", ...args]: string[]): Promise<void> {
  if (["--version", "-v", "-V"].includes(name)) return console.log(PACKAGE.version);
  if (name === "help" && args[0]) return run([args[0], "--help"]);
  if (["--help", "-h", "help"].includes(name)) return console.log(generalHelp());
  const command = COMMANDS.get(name);
  if (!command) {
    const near = name === "start" ? "serve" : suggest(name, [...COMMANDS.keys(), "--help", "--version"]);
    throw new Failure(
      `There is no command “${name}”`,
      `${near ? `Did you mean ${near}? ` : ""}“lispref --help” lists them.`,
    );
  }
  const flags = new Flags(args, [...command.flags, "help", "version"], name);
  if (flags.has("help")) return console.log(commandHelp(name, command));
  if (flags.has("version")) return console.log(PACKAGE.version);
  const [operand] = flags.operands;
  if (command.operands && !operand)
    throw new Failure(`${name} needs a file`, `Write “lispref ${name} ${command.operands}”.`);
  if (!command.operands && operand) {
    throw new Failure(
      `${name} takes only flags`,
      `Did you mean ${operand.includes(".") ? "--from" : "--only"} ${operand}?`,
    );
  }
  await command.run(flags);
}

function explain(error: unknown): string {
  if (error instanceof Failure) return describeFailure(error);
  const { code = "", syscall, message } = error as NodeJS.ErrnoException;
  if (!SYSTEM_HINTS[code] && !syscall) throw error;
  return `${message}\n${SYSTEM_HINTS[code] ?? "Check the folders that --out and LISPREF_CACHE name."}`;
}

function exitWhenFlushed(): void {
  process.stdout.write("", () => process.stderr.write("", () => process.exit()));
}

// A reader of the progress, such as `head`, may leave before the work is done.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});

try {
  await run(process.argv.slice(2));
} catch (error) {
  progress.warn(wasInterrupted() ? "Stopped." : explain(error));
  process.exitCode = wasInterrupted() ? 130 : 1;
}
// Astro cannot be told to stop, and an interrupted build must not go on.
if (wasInterrupted() || process.exitCode) exitWhenFlushed();
