import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { setTimeout } from "node:timers/promises";
import { type Measurement, median } from "./measure.ts";

const POLL_MILLISECONDS = 20;
const LONGEST_WAIT_SECONDS = 120;

/** Makes an edit, and returns the page that it changes and a word that only the new page has. */
export type Edit = () => { page: string; word: string };

type TextAt = (page: string) => Promise<string>;

/** Runs `work` once a `serve` command says that it serves, and then stops the command. */
async function whileServing<Result>(
  [command = "", ...args]: string[],
  env: object,
  work: (textAt: TextAt) => Promise<Result>,
) {
  const server = spawn(command, [...args, "--port", "0"], {
    env: { ...process.env, ...env },
    stdio: ["ignore", "pipe", "ignore"],
  });
  const closed = once(server, "close");
  try {
    let url: string | undefined;
    for await (const line of createInterface(server.stdout)) {
      url = /^Serving at (\S+)/.exec(line)?.[1];
      if (url) break;
    }
    if (!url) throw new Error(`${args.join(" ")} served nothing`);
    server.stdout.resume();
    return await work(async (page) => {
      const response = await fetch(url + page);
      if (!response.ok) throw new Error(`${page} was answered with ${response.status}`);
      return response.text();
    });
  } finally {
    server.kill("SIGINT");
    await closed;
  }
}

/** The time until a `serve` command gives a page of the reference, and the first files of both kinds of search. */
export function measureOpening(command: string[], env: object): Promise<Measurement> {
  const start = performance.now();
  return whileServing(command, env, async (textAt) => {
    await Promise.all(["elisp/Creating-Strings.html", "search/index.js", "pagefind/pagefind-entry.json"].map(textAt));
    return { seconds: (performance.now() - start) / 1000, megabytes: 0 };
  });
}

/** The median time from an edit until a `serve --watch` command serves the new page. */
export function measureWatching(command: string[], env: object, edit: Edit): Promise<Measurement> {
  return whileServing(command, env, async (textAt) => {
    await textAt("");

    return median(async () => {
      // This is answered once search has caught up with the last edit.
      await textAt("pagefind/pagefind-entry.json");
      const start = performance.now();
      const { page, word } = edit();
      const elapsed = () => (performance.now() - start) / 1000;
      while (!(await textAt(page)).includes(word)) {
        if (elapsed() > LONGEST_WAIT_SECONDS) throw new Error(`${page} never showed the edit`);
        await setTimeout(POLL_MILLISECONDS);
      }
      return { seconds: elapsed(), megabytes: 0 };
    });
  });
}
