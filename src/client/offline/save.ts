/** Brings the copy to the host's build. The caller holds the site's lock. */

import { BASE, isEssential, type OfflineCatalog } from "../../offline/format.ts";
import { type Database, database, type StoredFile } from "./database.ts";
import { HeaderSamples } from "./header-samples.ts";
import { download, fetchCatalog } from "./host.ts";
import { InterruptionError } from "./interruption.ts";
import { filesIn, planOf, type SavePlan, type Shares, sharesOf } from "./plan.ts";
import { sweep } from "./sweep.ts";
import { type TransferOptions, transfer } from "./transfer.ts";

const MOST_DEPLOYS = 3;
const REPORT_MILLISECONDS = 150;

export interface SaveOptions {
  root: URL;
  /** Whether to update only the saved parts, and leave the unfinished ones for the reader to resume. */
  isUpdate: boolean;
  signal: AbortSignal;
  onProgress(shares: Shares): void;
}

/** Records the job together with its lists, so that a sweep never finds it without them. */
async function begin(
  db: Database,
  catalog: OfflineCatalog,
  folders: string[],
  { root, signal }: SaveOptions,
): Promise<SavePlan> {
  const lists = new Map<string, StoredFile>();
  const plan = await planOf(catalog, folders, async (list) => {
    const file = (await db.get("files", list[1])) ?? (await download(root, list, signal));
    lists.set(list[1], file);
    return file;
  });
  const tx = db.transaction(["files", "catalogs", "jobs"], "readwrite");
  await Promise.all([
    tx.done,
    tx.objectStore("catalogs").put(catalog),
    tx.objectStore("jobs").put({ build: catalog.build }, "job"),
    ...[...lists].map(([hash, file]) => tx.objectStore("files").put(file, hash)),
  ]);
  return plan;
}

/** Switches the copy to `build` in one transaction, and only if every file is stored. */
async function commit(db: Database, build: string, folders: string[], plan: SavePlan): Promise<void> {
  const tx = db.transaction(["files", "builds", "choices"], "readwrite", { durability: "strict" });
  const work = async () => {
    const present = new Set(await tx.objectStore("files").getAllKeys());
    const isComplete = filesIn(plan, [BASE, ...folders]).every(([, hash]) => present.has(hash));
    if (!isComplete) throw new InterruptionError("storage", "This site's data was cleared meanwhile");
    await tx.objectStore("builds").put(build, "copy");
    for (const folder of folders) await tx.objectStore("choices").put({ folder, isSaved: true });
  };
  await Promise.all([tx.done, work()]);
}

async function saveBuild(db: Database, catalog: OfflineCatalog, options: SaveOptions): Promise<void> {
  const { root, signal, isUpdate, onProgress } = options;
  const choices = await db.getAll("choices");
  const saved = choices.filter(({ isSaved }) => isSaved).map(({ folder }) => folder);
  const plan = await begin(db, catalog, [...new Set(choices.map(({ folder }) => folder))], options);
  await sweep(db);
  const present = new Set(await db.getAllKeys("files"));
  let reported = 0;
  const report = () => {
    if (Date.now() - reported < REPORT_MILLISECONDS) return;
    reported = Date.now();
    onProgress(sharesOf(plan, present));
  };
  report();

  const transferOptions: TransferOptions = {
    root,
    db,
    present,
    signal,
    packing: {
      packs: [...plan.values()].flatMap(({ packs }) => packs),
      samples: new HeaderSamples(root, catalog),
      isOutdated: async () => (await fetchCatalog(root, signal)).build !== catalog.build,
    },
    onStored: report,
  };
  await transfer(
    catalog.shell.filter(([path]) => isEssential(path)),
    transferOptions,
  );

  // The saved parts move to the new build together. Then each new part is committed as soon as it is complete.
  const added = isUpdate ? [] : [...plan.keys()].filter((folder) => folder !== BASE && !saved.includes(folder));
  for (const folders of [saved, ...added.map((folder) => [folder])].filter((step) => step.length > 0)) {
    await transfer(filesIn(plan, [...folders, BASE]), transferOptions);
    await commit(db, catalog.build, folders, plan);
  }
  // A manual that was chosen but that the site no longer has would leave the job unfinished for ever.
  for (const { folder, isSaved } of choices) if (!isSaved && !plan.has(folder)) await db.delete("choices", folder);
}

/** If the site is deployed during a save, files go missing or change. Saving then continues with the new build. */
export async function save(options: SaveOptions): Promise<void> {
  const { root, signal } = options;
  let catalog = await fetchCatalog(root, signal);
  for (let deploys = 0; ; deploys++) {
    try {
      return await saveBuild(await database(root), catalog, options);
    } catch (error) {
      const mayBeDeploy =
        error instanceof InterruptionError && ["refused", "altered"].includes(error.interruption.kind);
      const live = mayBeDeploy && deploys < MOST_DEPLOYS ? await fetchCatalog(root, signal) : catalog;
      if (live.build === catalog.build) throw error;
      catalog = live;
    }
  }
}
