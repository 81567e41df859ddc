/**
 * When the reader comes back to a page, WebKit resets each field that has no autocompletion, and leaves the results
 * beside it as they were. So what was typed becomes the value that the field is reset to.
 */
export function keepTypedText(): void {
  addEventListener("pagehide", () => {
    for (const field of document.querySelectorAll<HTMLInputElement>("input[autocomplete=off]")) {
      field.defaultValue = field.value;
    }
  });
}
