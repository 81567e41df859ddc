import type { DownloadFormat } from "../format.ts";

export const docset: DownloadFormat = () => [];
