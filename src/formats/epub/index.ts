import type { DownloadFormat } from "../format.ts";

export const epub: DownloadFormat = () => [];
