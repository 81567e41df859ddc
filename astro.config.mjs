import { defineConfig } from "astro/config";

// `lispref build` runs Astro in a folder of its own, and has already put the site's other files in `dist`.
export default defineConfig({
  publicDir: "content/public",
  cacheDir: ".astro/cache",
  // Every address names a file, so that the site works on any host and from a folder.
  build: { format: "preserve" },
  // The default, "jsx", drops the spaces between inline elements.
  compressHTML: true,
  prerenderConflictBehavior: "error",
  devToolbar: { enabled: false },
  vite: { cacheDir: ".astro/vite", build: { emptyOutDir: false } },
});
