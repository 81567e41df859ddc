import type { DownloadFormat } from "./format.ts";

export const singlePage: DownloadFormat = () => [];
