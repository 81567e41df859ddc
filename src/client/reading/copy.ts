import { commentOut } from "../../html/code/comment-out.ts";
import { availabilityIn, type EarlierFeature } from "../../releases/release.ts";
import { readSettings } from "../settings.ts";
import { make } from "./dom.ts";

const CONFIRMATION_MILLISECONDS = 1600;

/** The features that an example needs and does not require, in the page's release and in the reader's own. */
function featuresOf(example: Element): string[] {
  const release = readSettings().emacs;
  const features = [...example.querySelectorAll("pre")].flatMap(({ dataset }) => {
    const earlier: EarlierFeature[] = JSON.parse(dataset.requiredEarlier ?? "[]");
    const needed = earlier.filter(
      ([, since, removed]) => release && availabilityIn({ since, removed }, release) === "available",
    );
    return [...(dataset.requires?.split(" ") ?? []), ...needed.map(([feature]) => feature)];
  });
  return [...new Set(features)];
}

/** An example as code ready to evaluate. */
function exampleText(example: Element): string {
  const blocks = [...example.querySelectorAll("pre > code")].map((code) =>
    commentOut(
      [...code.childNodes].map((part) => ({
        text: part.textContent ?? "",
        output: part instanceof Element && part.classList.contains("output"),
      })),
    ),
  );
  const forms = featuresOf(example).map((feature) => `(require '${feature})`);
  return `${[...forms, ...blocks].join("\n")}\n`;
}

async function writeClipboard(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // The clipboard API needs https, so fall back to the older command.
    const supply = (event: ClipboardEvent) => {
      event.clipboardData?.setData("text/plain", text);
      event.preventDefault();
    };
    addEventListener("copy", supply);
    const copied = document.execCommand("copy");
    removeEventListener("copy", supply);
    return copied;
  }
}

export function installCopying(): void {
  const status = make("p", { className: "visually-hidden", role: "status" });
  document.querySelector("main")?.append(status);

  function connect(button: HTMLElement, read: () => string): void {
    button.addEventListener("click", async () => {
      status.textContent = button.dataset.outcome = (await writeClipboard(read())) ? "Copied" : "Could not copy";
      setTimeout(() => {
        delete button.dataset.outcome;
        status.textContent = "";
      }, CONFIRMATION_MILLISECONDS);
    });
  }

  for (const example of document.querySelectorAll(".example")) {
    const label = "Copy this example";
    const button = make("button", { type: "button", className: "copy icon icon-copy", ariaLabel: label, title: label });
    example.append(button);
    connect(button, () => exampleText(example));
  }
  for (const button of document.querySelectorAll<HTMLElement>(".info-address .copy")) {
    connect(button, () => button.previousElementSibling?.textContent ?? "");
  }
}
