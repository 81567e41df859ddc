/** `downloads/<manual>.epub`: each current manual as an EPUB 3 book, which older readers can open too. */

import { siteNameOf } from "../../../plan/brand.ts";
import { nodeInputs } from "../../pages/nodes.ts";
import type { Producer } from "../../site.ts";
import { makeBook } from "./book.ts";

export const epub: Producer = (site) => {
  const { brand, url, epoch } = site.plan;
  const siteName = siteNameOf(brand, site.describeManuals(), site.describeLibrary());
  const edition = { siteName, epoch };
  return site.current.map((manual) => ({
    name: `EPUB of ${manual.id}`,
    inputs: [nodeInputs(site, manual), manual.description, url, edition],
    async *run(trace) {
      const content = await makeBook(site, manual, edition, trace);
      const link = { label: "EPUB", manual: manual.id, bytes: content.length };
      yield { path: `downloads/${manual.id}.epub`, content, link };
    },
  }));
};
