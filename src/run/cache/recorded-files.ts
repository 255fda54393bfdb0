import path from 'node:path';
import { statOf } from '../../base/files/folders.ts';
import type { Overlay } from '../../base/files/overlay.ts';
import { foldersUpFrom } from '../../base/files/paths.ts';
import { memoized } from '../../base/memoized.ts';
import {
  askDisk,
  keyOfRead,
  presenceAnswer,
  textAnswer,
  type Answer,
  type DiskAnswers,
  type DiskQuestion,
  type Read,
  type ReadKind,
} from '../../base/reads/read.ts';
import type { Recorder } from '../../base/reads/recorder.ts';
import { fileSystemOf, type FileSystem } from '../../compiler/programs/file-system.ts';

type Value = DiskAnswers[DiskQuestion] | undefined;

/**
 * The checker's only way to the disk while the cache is on. A Program is a function of these answers, lookups that
 * found nothing included, so as long as each would be the same, every type is.
 */
export class RecordedFiles {
  readonly fileSystem = fileSystemOf((kind, name) => this.#answerOnce(kind, name));
  /** A file changed between two looks at it, so this run's results describe no one state. */
  hasSeenChange = false;
  readonly #disk: Recorder;
  readonly #fromOverlay = new Map<string, Answer>();
  /** The overlay's paths, by their lower case. */
  readonly #spellings = new Map<string, string>();
  /** Kept, so that every Program of the project gets the same answers. */
  readonly #given = new Map<string, { read: Read; value: Value }>();

  constructor(disk: Recorder, overlay: Overlay) {
    this.#disk = disk;
    const add = (answer: Answer): unknown => this.#fromOverlay.set(keyOfRead(answer.read), answer);
    for (const [file, text] of overlay) {
      add(textAnswer(file, text));
      add(presenceAnswer(file, 'file'));
      this.#spellings.set(file.toLowerCase(), file);
    }
    const folders = new Set([...overlay.keys()].map((file) => path.dirname(file)));
    for (const folder of [...folders].flatMap(foldersUpFrom)) add(presenceAnswer(folder, 'folder'));
  }

  get reads(): Read[] {
    return [...this.#given.values()].map(({ read }) => read);
  }

  /** Whether the checker would get the same answer now. */
  confirms(earlier: Read): boolean {
    const answer = this.#answerFromOverlay(earlier.kind, earlier.name);
    return answer ? answer.read.digest === earlier.digest : this.#disk.confirms(earlier);
  }

  /** Of a text in the overlay. */
  digestOf(file: string): string {
    return this.#answerFromOverlay('content', file)!.read.digest!;
  }

  /** The text that the checker was given for a file. */
  textOf(name: string): string | undefined {
    return (this.#given.get(keyOfRead({ kind: 'content', name }))?.value as string | null | undefined) ?? undefined;
  }

  /** The file system as it was when it gave these answers. It records nothing. */
  replaying(earlier: readonly Answer[]): FileSystem {
    const answers = new Map(earlier.map((answer) => [keyOfRead(answer.read), answer]));
    return fileSystemOf((kind, name) => {
      const key = keyOfRead({ kind, name });
      const given = answers.has(key) ? undefined : this.#given.get(key);
      return given ? given.value : (answers.get(key) ?? this.#answerTo(kind, name)).value();
    });
  }

  #answerOnce(kind: DiskQuestion, name: string): Value {
    return memoized(this.#given, keyOfRead({ kind, name }), () => {
      const { read, value } = this.#answerTo(kind, name);
      return { read: { ...read, name }, value: value() };
    }).value;
  }

  #answerTo(kind: DiskQuestion, name: string): Answer {
    const fromOverlay = this.#answerFromOverlay(kind, name);
    if (fromOverlay) return fromOverlay;
    const answer = askDisk(kind, name);
    if (!this.#disk.add(answer.read)) this.hasSeenChange = true;
    return answer;
  }

  #answerFromOverlay(kind: ReadKind, name: string): Answer | undefined {
    const exact = this.#fromOverlay.get(keyOfRead({ kind, name }));
    if (exact || kind !== 'content') return exact;
    // Where file names ignore case, an import may spell a file of the overlay otherwise.
    const other = this.#spellings.get(name.toLowerCase());
    return other && isSameFile(name, other) ? this.#fromOverlay.get(keyOfRead({ kind, name: other })) : undefined;
  }
}

function isSameFile(a: string, b: string): boolean {
  const first = statOf(a);
  return first !== undefined && first.ino === statOf(b)?.ino;
}
