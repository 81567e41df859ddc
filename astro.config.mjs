import { defineConfig } from "astro/config";
import lispref from "./src/astro/index.ts";

// The integration takes the flags of `lispref build` as options, such as `{ only: ["elisp"], editions: ["newest"] }`.
export default defineConfig({ integrations: [lispref()] });
