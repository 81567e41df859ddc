// Runs before the first paint, so that neither the theme nor the controls flash.
import { followSettings } from "../settings.ts";

document.documentElement.classList.add("scripted");
followSettings(({ theme }) => {
  document.documentElement.dataset.theme = theme;
});
