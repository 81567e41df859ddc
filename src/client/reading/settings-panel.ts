import { changeSettings, type Settings, watchSettings } from "../settings.ts";
import { make } from "./dom.ts";
import { showHelp } from "./shortcuts.ts";

/** The releases of Emacs that the site knows, newest first. The bundler supplies them. */
declare const RELEASES: string[];

const THEMES: Record<Settings["theme"], string> = { system: "System", light: "Light", dark: "Dark" };

function themeChoice(): HTMLElement {
  const choices = (Object.keys(THEMES) as Settings["theme"][]).map((theme) => {
    const onchange = () => changeSettings({ theme });
    const radio = make("input", { type: "radio", name: "theme", value: theme, onchange });
    watchSettings((settings) => {
      radio.checked = settings.theme === theme;
    });
    return make("label", {}, radio, THEMES[theme]);
  });
  return make("fieldset", {}, make("legend", {}, "Theme"), make("div", { className: "segments" }, ...choices));
}

function releaseChoice(): HTMLElement {
  const options = RELEASES.map((release) => make("option", {}, release));
  const select = make("select", { name: "emacs" }, make("option", { value: "" }, "not chosen"), ...options);
  select.addEventListener("change", () => changeSettings({ emacs: select.value || undefined }));
  watchSettings(({ emacs }) => {
    select.value = emacs ?? "";
  });
  const help = make("p", {}, "Marks whatever is too new for it, and shows what it must require.");
  return make("div", {}, make("label", { className: "setting" }, "My Emacs is ", select), help);
}

function keysChoice(): HTMLElement {
  const box = make("input", { type: "checkbox", name: "keys", onchange: () => changeSettings({ keys: box.checked }) });
  watchSettings(({ keys }) => {
    box.checked = keys;
  });
  const help = make("button", { type: "button", className: "link", onclick: showHelp }, "Show the keys");
  return make("div", {}, make("label", { className: "setting" }, "Info’s single keys", box), make("p", {}, help));
}

/** Fills the settings popover, and shows the reader's release on its button. */
export class SiteSettings extends HTMLElement {
  connectedCallback(): void {
    const release = RELEASES.length > 0 ? [releaseChoice()] : [];
    this.querySelector("[popover]")?.append(themeChoice(), ...release, keysChoice());
    const button = this.querySelector("button");
    watchSettings(({ emacs }) => {
      if (!button || RELEASES.length === 0) return;
      button.dataset.release = emacs ?? "";
      button.ariaLabel = button.title = emacs ? `Settings (my Emacs is ${emacs})` : "Settings";
    });
  }
}
