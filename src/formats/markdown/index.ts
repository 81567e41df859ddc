import type { DownloadFormat } from "../format.ts";

export const markdown: DownloadFormat = () => [];
