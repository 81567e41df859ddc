import { Failure } from "../failure.ts";
import { COMMANDS } from "./commands.ts";
import { describeFlags, Flags } from "./flags.ts";

const stop = new AbortController();
for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => stop.abort());

try {
  const [name = "", ...args] = process.argv.slice(2);
  const command = COMMANDS[name];
  if (!command) throw new Failure(`There is no command “${name}”`, `Use ${Object.keys(COMMANDS).join(", ")}.`);
  const flags = new Flags(args, [...command.flags, "help"], name);
  if (flags.has("help")) console.log(`${command.summary}\n\n${describeFlags(command.flags)}`);
  else await command.run(flags, stop.signal);
} catch (error) {
  if (stop.signal.aborted) console.error("Stopped. The previous output is as it was.");
  else if (error instanceof Failure) console.error([error.message, error.hint].filter(Boolean).join("\n"));
  else throw error;
  process.exitCode = stop.signal.aborted ? 130 : 1;
}
process.exit();
