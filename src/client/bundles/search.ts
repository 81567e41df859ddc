import { HomeSearch, SearchDialog } from "../search/combobox.ts";
import { SearchPage } from "../search/page.ts";

// The launcher loads this again after its style has failed to load.
if (!customElements.get("search-page")) {
  customElements.define("search-page", SearchPage);
  customElements.define("search-dialog", SearchDialog);
  customElements.define("home-search", HomeSearch);
}
