/** How a token, or a password in the upstream's address, gets to its host and nowhere else. */

import { unescape as percentDecoded } from "node:querystring";
import type { Connection } from "./git.ts";
import type { SourceSettings } from "./settings.ts";

const isHttp = (address: string) => /^https?:\/\//i.test(address);

/** Takes the user and password out of each HTTP address in `text`. */
export const withoutCredentials = (text: string) => text.replace(/(https?:\/\/)[^/\s]*@/gi, "$1");

/** A token may stand in the place of the user. A shorter one is a name, and may be part of any word. */
const SHORTEST_TOKEN = 12;

const HELPER = `!answer() { printf 'username=%s\\npassword=%s\\n' "$LISPREF_GIT_USER" "$LISPREF_GIT_PASSWORD"; }; answer`;

export class Credentials {
  readonly #user: string;
  readonly #password: string;
  readonly #encoded: string;

  private constructor(user: string, password: string) {
    this.#user = user;
    this.#password = password;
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
   * In every request to `address`, since GitHub limits anonymous ones without asking for a password. After a redirect,
   * git would send the header to the new host too, so it follows none.
   */
  sentAlways(address: string): Connection {
    const header = `Authorization: Basic ${this.#encoded}`;
    return { configuration: [`http.${address}.extraHeader=${header}`, `http.${address}.followRedirects=false`] };
  }

  /** Only where the host of `address` asks for a password. The user's own helpers are left out, since they would store it. */
  sentOnDemand(address: string): Connection {
    const setting = `credential.${new URL(address).origin}.helper`;
    const variables = { LISPREF_GIT_USER: this.#user, LISPREF_GIT_PASSWORD: this.#password };
    return { configuration: [`${setting}=`, `${setting}=${HELPER}`], variables };
  }

  /** A host may quote the request in its error. */
  hideIn(text: string): string {
    const secret = this.#password || (this.#user.length >= SHORTEST_TOKEN && this.#user);
    const hidden = text.replaceAll(this.#encoded, "***");
    return secret ? hidden.replaceAll(secret, "***") : hidden;
  }
}
