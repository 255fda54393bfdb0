import { memoized } from '../memoized.ts';
import { fullRead, keyOfRead, quickRead, stampOf, type Read, type ReadKind } from './read.ts';

export interface DiskChange {
  path: string;
  /** A file has another text. Anything else, such as a new or a missing file, may change where imports lead. */
  isEdit: boolean;
}

/**
 * Keeps one answer for each question, lookups that found nothing included, and tells whether answers still hold.
 * The cache, watch mode and the plugins' threads each record their reads in one.
 */
export class Recorder {
  readonly #reads = new Map<string, Read>();
  readonly #look: typeof quickRead;

  /** `look` may leave out of an answer what does not matter to the owner. */
  constructor(look: typeof quickRead = quickRead) {
    this.#look = look;
  }

  get reads(): Iterable<Read> {
    return this.#reads.values();
  }

  has(kind: ReadKind, name: string): boolean {
    return this.#reads.has(keyOfRead({ kind, name }));
  }

  /** Records a question that other code is about to ask. Gives the first answer that it had. */
  note(kind: ReadKind, name: string): Read {
    return memoized(this.#reads, keyOfRead({ kind, name }), () => this.#look(kind, name));
  }

  /** Records an answer, unless there is one. Gives whether the two agree. */
  add(read: Read): boolean {
    return agree(
      memoized(this.#reads, keyOfRead(read), () => read),
      read,
    );
  }

  /** Whether an answer from an earlier time is the recorded one. If there is none yet, it looks. */
  confirms(earlier: Read): boolean {
    const { kind, name, stamp } = earlier;
    const look = (): Read => (stamp !== undefined && stamp === stampOf(name) ? earlier : fullRead(kind, name));
    return agree(memoized(this.#reads, keyOfRead(earlier), look), earlier);
  }

  /** Looks at everything again, and gives what has changed. */
  refresh(): DiskChange[] {
    const changes: DiskChange[] = [];
    for (const [key, before] of this.#reads) {
      const { kind, name } = before;
      const quick = this.#look(kind, name);
      // A file that was too new for a stamp may have one by now, and only its digest can be compared.
      const now = before.stamp === undefined && quick.digest === undefined ? fullRead(kind, name) : quick;
      if (!agree(before, now)) changes.push({ path: name, isEdit: kind === 'content' && ![before, now].some(isEmpty) });
      this.#reads.set(key, now);
    }
    return changes;
  }
}

function agree(a: Read, b: Read): boolean {
  return (a.stamp !== undefined && a.stamp === b.stamp) || (a.digest !== undefined && a.digest === b.digest);
}

function isEmpty({ digest }: Read): boolean {
  return digest === '';
}
