import { identifierOf, nameOf } from "../../manual/names.ts";
import type { Target } from "../../manual/outline.ts";
import type { Resolution } from "../../manual/references.ts";
import { REFERENCE_LEADS, referenceLabel } from "../../texinfo/text.ts";
import type { Address, Reference } from "../../texinfo/tree.ts";
import { append, type Content, element, text } from "../hast.ts";
import type { Renderer } from "../renderer.ts";
import { translate } from "./translations.ts";

/** None of these can run a script. */
const SAFE_SCHEMES = /^(https?|ftps?|sftp|file|mailto|news|nntp|ircs?|git|gopher|gemini|xmpp|tel|info|man|doi|urn):$/;

/** Renders `label` as a link, unless there is no address or this is inside a link already. */
export function link(page: Renderer, href: string | undefined, label: () => Content): Content {
  if (href === undefined || page.mode.inLink) return label();
  const className = href.includes("://") ? ["external"] : undefined;
  return [element("a", { href, className }, page.inMode({ inLink: true }, label))];
}

export function hrefOf(resolution: Resolution, page: Renderer): string | undefined {
  if (resolution.kind === "site") return page.href(resolution.manual, resolution.target.node, resolution.target.id);
  return resolution.kind === "external" ? resolution.address : undefined;
}

/** The label of a link to `target`: a node's heading, a float's number or an anchor's name. */
export function titleOf(target: Pick<Target, "kind" | "node" | "name" | "label">, page: Renderer): Content {
  if (target.kind !== "node") return [text(target.label ?? target.name)];
  const heading = target.node.titleMarkup;
  // A heading may itself refer to a node, even to its own. Plain text inside a copy prevents endless recursion.
  if (heading.length === 0 || page.mode.isCopy) return [text(target.node.title)];
  return page.inline(heading, { isCopy: true, code: false });
}

export function renderReference(reference: Reference, page: Renderer, out: Content): void {
  const resolution = page.tools.references.resolve(reference, page.manual);
  const href = hrefOf(resolution, page);
  const label = referenceLabel(reference);
  const onSite = resolution.kind === "site" ? resolution : undefined;
  const isForeign = onSite ? onSite.manual !== page.manual : reference.manual !== "";
  const bookTitle = onSite?.manual.title ?? reference.manual;
  const book = () => [element("cite", {}, reference.book.length > 0 ? page.inline(reference.book) : bookTitle)];

  out.push(text(translate(REFERENCE_LEADS[reference.command], page)));
  const namesBook = isForeign || reference.book.length > 0;
  if (!label && namesBook && identifierOf(nameOf(reference.node) || "Top") === "Top")
    return void append(out, link(page, href, book));

  // An example shows the node's name as it was written, since a title of another length would misalign its columns.
  const showsTitle = onSite && !onSite.gone && !page.mode.preformatted;
  const name = () => (!label && showsTitle ? titleOf(onSite.target, page) : page.inline(label ?? reference.node));
  append(out, link(page, href, name));
  if (reference.book.length > 0) append(out, [text(translate(" in ", page)), ...book()]);
  else if (isForeign && reference.command !== "link")
    out.push(element("span", { dataAdded: "" }, [text(translate(" in ", page)), ...book()]));
}

export function renderAddress({ type, address, children, at }: Address, page: Renderer, out: Content): void {
  const href = type === "email" ? `mailto:${address}` : address;
  // The address is parsed as a browser parses it, because a browser ignores control characters in a scheme.
  const scheme = URL.parse(href, "https://relative.invalid")?.protocol ?? "";
  const label = () => (children.length > 0 ? page.inline(children) : [text(address)]);
  if (SAFE_SCHEMES.test(scheme)) return void append(out, link(page, address ? href : undefined, label));

  const hint = "It is shown as text. Use a web, mail or relative address.";
  const message = `“${address}” is not an address that a page may link to`;
  page.tools.report({ code: "unsafe-url", severity: "warning", message, hint, at });
  append(out, label());
  if (children.length > 0) out.push(text(` (${address})`));
}
