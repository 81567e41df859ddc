/** How a token, or a password in the upstream's address, gets to its host and nowhere else. */

import { unescape as percentDecoded } from "node:querystring";
import type { SourceSettings } from "./settings.ts";

export const isHttp = (address: string) => /^https?:\/\//i.test(address);

/** Takes the user and password out of each HTTP address in `text`. */
export const withoutCredentials = (text: string) => text.replace(/(https?:\/\/)[^/\s]*@/gi, "$1");

/** A token may stand in the place of the user. A shorter one is a name, and may be part of any word. */
const SHORTEST_TOKEN = 12;

export class Credentials {
  readonly #secret: string | undefined;
  readonly #encoded: string;

  private constructor(user: string, password: string) {
    this.#secret = password || (user.length >= SHORTEST_TOKEN ? user : undefined);
    this.#encoded = Buffer.from(`${user}:${password}`).toString("base64");
  }

  static of({ upstream, token }: SourceSettings): Credentials | undefined {
    const url = isHttp(upstream) ? URL.parse(upstream) : null;
    if (!url) return undefined;
    const [user, password] = [percentDecoded(url.username), percentDecoded(url.password)];
    if (password || (user && !token)) return new Credentials(user, password);
    return token ? new Credentials(user || "x-access-token", token) : undefined;
  }

  /**
   * Git's settings for a request to `address`. Git would ask a credential helper only after a 401, and GitHub limits
   * anonymous requests without one, so this is a header. After a redirect, git would send it to the new host too.
   */
  configurationFor(address: string): string[] {
    return [
      `http.${address}.extraHeader=Authorization: Basic ${this.#encoded}`,
      `http.${address}.followRedirects=false`,
    ];
  }

  /** A host may quote the request in its error. */
  hideIn(text: string): string {
    const hidden = text.replaceAll(this.#encoded, "***");
    return this.#secret ? hidden.replaceAll(this.#secret, "***") : hidden;
  }
}
