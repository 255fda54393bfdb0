import { statOf } from '../../base/files/folders.ts';
import type { Overlay } from '../../base/files/overlay.ts';
import { readContent } from '../../base/files/read.ts';
import { isManifest } from '../../base/pnp/manifest.ts';
import type { DiskChange } from '../../base/reads/recorder.ts';
import { isComponent } from '../../syntax/embedded/language.ts';
import { virtualNamesOf } from '../../syntax/embedded/virtual-names.ts';
import { languageOf } from '../../syntax/source-kinds.ts';
import type { ProgramHandle } from '../protocol/channel.ts';
import type { CheckerProcess } from '../protocol/checker-process.ts';
import { openProgram, releaseProgram, updateProgram } from '../protocol/snapshot.ts';
import type { FileSystem } from './file-system.ts';

interface Kept {
  checker: CheckerProcess;
  tsconfig: string;
  handle: ProgramHandle;
  overlay: Overlay;
  /** What has happened on disk since it was built. */
  changes: DiskChange[];
}

/** More projects than a person works in at once. */
const MAX_PROGRAMS = 8;

/** Keeps the latest Programs, and updates one in place of building it again if only source texts have changed. */
export class WarmPrograms {
  /** The one used last comes first. */
  #kept: Kept[] = [];

  /** `fileSystem` hears what the checker reads for these Programs. */
  constructor(readonly fileSystem?: FileSystem) {}

  notify(changes: readonly DiskChange[]): void {
    for (const kept of this.#kept) kept.changes = kept.changes.concat(changes);
  }

  async open(checker: CheckerProcess, tsconfig: string, overlay: Overlay): Promise<ProgramHandle> {
    // Files outside every tsconfig share the name of their project, but not its text.
    const isSame = (kept: Kept): boolean =>
      kept.checker === checker && kept.tsconfig === tsconfig && kept.overlay.get(tsconfig) === overlay.get(tsconfig);
    const base = this.#kept.find(isSame);
    this.#kept = this.#kept.filter((kept) => kept !== base);
    try {
      const built = (base && (await updated(base, overlay))) ?? {
        handle: await openProgram(checker, tsconfig, overlay),
        overlay,
      };
      this.#kept.unshift({ checker, tsconfig, ...built, changes: [] });
      // The caller gets a handle of its own to release.
      return await updateProgram(checker, built.handle);
    } finally {
      // Only now, so that the checker need not parse the files that old and new Programs share.
      const useful = this.#kept.filter(isUpdatable).slice(0, MAX_PROGRAMS);
      const dropped = [...this.#kept.filter((kept) => !useful.includes(kept)), ...(base ? [base] : [])];
      this.#kept = useful;
      // A checker that has stopped has released them.
      await Promise.allSettled(dropped.map((kept) => releaseProgram(kept.checker, kept.handle)));
    }
  }
}

function isUpdatable({ checker, changes }: Kept): boolean {
  return !checker.hasStopped && changes.every(({ path, isEdit }) => isEdit && languageOf(path) && !isManifest(path));
}

/** `undefined` if a file has come or gone, or is no source code. */
async function updated(base: Kept, wanted: Overlay): Promise<Pick<Kept, 'handle' | 'overlay'> | undefined> {
  if (!isUpdatable(base)) return undefined;
  const overlay = new Map(wanted);
  // An update cannot take a text out of the overlay, so the one from disk takes its place.
  for (const file of base.overlay.keys()) {
    if (overlay.has(file)) continue;
    const content = readContent(file);
    if (content.kind !== 'text') return undefined;
    overlay.set(file, content.text);
  }
  const news = new Map([...overlay].filter(([file, text]) => base.overlay.get(file) !== text));
  const isEdit = (file: string): boolean =>
    languageOf(file) !== undefined && (base.overlay.has(file) || !!statOf(file));
  if (![...news.keys()].every(isEdit)) return undefined;
  const edited = base.changes.flatMap(({ path }) => (isComponent(path) ? virtualNamesOf(path) : path));
  return { handle: await updateProgram(base.checker, base.handle, news, edited), overlay };
}
