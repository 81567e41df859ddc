import { escapeXml } from "../../html/escape.ts";
import { siteNameOf } from "../../plan/brand.ts";
import type { Producer } from "../site.ts";

/** The most that OpenSearch allows. */
const LONGEST_NAME = 16;

/** Lets a browser add the site at `url` as a search engine. An exact name leads straight to its definition. */
function openSearchDescription(url: string, name: string, title: string): string {
  return `<?xml version="1.0" encoding="UTF-8"?>
<OpenSearchDescription xmlns="http://a9.com/-/spec/opensearch/1.1/">
  <ShortName>${escapeXml([...name].slice(0, LONGEST_NAME).join("").trim())}</ShortName>
  <Description>${escapeXml(`Search ${title}`)}</Description>
  <InputEncoding>UTF-8</InputEncoding>
  <Image type="image/svg+xml">${escapeXml(url)}icon.svg</Image>
  <Url type="text/html" method="get" template="${escapeXml(url)}search.html?q={searchTerms}&amp;go"/>
</OpenSearchDescription>
`;
}

export const openSearch: Producer = (site) => {
  const { url, brand } = site.plan;
  if (!url) return [];
  const name = siteNameOf(brand, site.describeManuals(), site.describeLibrary());
  const content = openSearchDescription(url, name, site.current[0]?.description.label ?? name);
  return [{ name: "opensearch", inputs: content, run: () => [{ path: "opensearch.xml", content }] }];
};
