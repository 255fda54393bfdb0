import { statOf } from '../../base/files/folders.ts';
import { readContent } from '../../base/files/read.ts';
import type { Change } from '../../editor/watch/disk-reads.ts';
import { isComponent } from '../../syntax/embedded/language.ts';
import { virtualNamesOf } from '../../syntax/embedded/virtual-names.ts';
import { languageOf } from '../../syntax/source-kinds.ts';
import type { ProgramHandle } from '../protocol/channel.ts';
import type { Callbacks, CheckerProcess } from '../protocol/checker-process.ts';
import { openProgram, releaseProgram, updateProgram, type Overlay } from '../protocol/snapshot.ts';
import type { ProgramStore } from './checker.ts';

interface Kept {
  checker: CheckerProcess;
  tsconfig: string;
  handle: ProgramHandle;
  overlay: Overlay;
  /** What has happened on disk since it was built. */
  changes: Change[];
}

/** More projects than a person works in at once. */
const MAX_PROGRAMS = 8;

/** Keeps the latest Programs, and updates one in place of building it again if only source texts have changed. */
export class WarmPrograms implements ProgramStore {
  /** The one used last comes first. */
  #kept: Kept[] = [];

  constructor(readonly fileSystem: Callbacks) {}

  notify(changes: readonly Change[]): void {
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
      // The host gets a handle of its own to release.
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
  return !checker.hasStopped && changes.every(({ path, isEdit }) => isEdit && languageOf(path));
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
