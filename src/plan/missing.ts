import { z } from "zod";
import { LIBRARY_FOLDER } from "../library/model.ts";

/** What a site lacks because it could not be downloaded. */
export const missingSchema = z.object({
  /** The releases whose reference is missing. */
  editions: z.array(z.string()),
  /** The labels of the other manuals. */
  manuals: z.array(z.string()),
  library: z.boolean(),
  /** Where another release of Emacs takes the missing one's place: that release, by its folder on the site. */
  substitutes: z.record(z.string(), z.string()),
});

export type Missing = z.infer<typeof missingSchema>;

/** Sentences for the terminal and the home page. The first names all that is missing. */
export function describeMissing({ editions, manuals, library, substitutes }: Missing): string[] {
  const listed = (names: string[]) => new Intl.ListFormat("en-GB").format(names);
  const parts = [
    editions.length > 0 && `the reference for Emacs ${listed(editions)}`,
    library && "the library",
    manuals.length > 0 && `the ${manuals.length > 1 ? "manuals" : "manual"} ${listed(manuals)}`,
  ];
  return [
    `These could not be downloaded: ${parts.filter(Boolean).join("; ")}.`,
    ...Object.entries(substitutes).map(([folder, release]) =>
      folder === LIBRARY_FOLDER
        ? `The library here is that of the installed Emacs${release && ` ${release}`}.`
        : `The reference here is that of Emacs ${release}.`,
    ),
    "Start Lispref again to get the rest. It downloads only what is missing.",
  ];
}
