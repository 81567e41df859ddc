/** The most that Cloudflare Pages takes. */
export const LARGEST_FILE = 25 * 2 ** 20;
