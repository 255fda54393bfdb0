import path from 'node:path';
import { statOf } from '../../base/files/folders.ts';
import { foldersUpFrom, relativePath } from '../../base/files/paths.ts';
import { memoized } from '../../base/memoized.ts';
import { isDefaultLibrary } from '../../compiler/programs/inspect.ts';
import { FILE_SYSTEM_CALLS, type Callbacks, type FileSystemCall } from '../../compiler/protocol/checker-process.ts';
import { ASK_THE_DISK, type Reply } from '../../compiler/protocol/replies.ts';
import type { Overlay } from '../../compiler/protocol/snapshot.ts';
import { diskAnswer, existenceAnswer, textAnswer, type Answer } from './answers.ts';
import type { CacheStore } from './store.ts';

/** A call that the checker made and a digest of the answer. The name is a path relative to the cache's root. */
export type Observation = [call: FileSystemCall, name: string, digest: string];

/** The projects of a run share most dependencies, which are then hashed once. */
const diskDigests = new WeakMap<CacheStore, Map<string, string>>();

/**
 * The checker's only way to the disk while the cache is on. A Program is a function of these answers, lookups that
 * found nothing included, so as long as each would be the same, every type is.
 */
export class Observer {
  readonly callbacks = callbacksOf((call, file) => this.#serve(call, file));
  /** A file changed between two looks at it, so this run's results describe no one state. */
  hasSeenChange = false;
  readonly #root: string;
  readonly #known = new Map<string, Answer>();
  /** The paths of the known texts, by their lower case. */
  readonly #spellings = new Map<string, string>();
  readonly #diskDigests: Map<string, string>;
  /** Kept, so that every Program of the project gets the same replies. */
  readonly #served = new Map<string, { observation: Observation; reply: Reply }>();

  /** `known` texts take the place of what is on disk. */
  constructor(store: CacheStore, known: Overlay) {
    this.#root = store.root;
    this.#diskDigests = memoized(diskDigests, store, () => new Map<string, string>());
    const exists = existenceAnswer(true);
    for (const [file, text] of known) {
      this.#known.set(keyOf('readFile', file), textAnswer(text)).set(keyOf('fileExists', file), exists);
      this.#spellings.set(file.toLowerCase(), file);
    }
    const folders = new Set([...known.keys()].map((file) => path.dirname(file)));
    for (const folder of [...folders].flatMap(foldersUpFrom)) this.#known.set(keyOf('directoryExists', folder), exists);
  }

  get observations(): Observation[] {
    return [...this.#served.values()].map(({ observation }) => observation);
  }

  /** Of the answer that the checker would get now. */
  digestOf(call: FileSystemCall, file: string): string {
    const fromDisk = (): string => diskAnswer(call, file, this.#root).digest;
    return this.#knownAnswer(call, file)?.digest ?? memoized(this.#diskDigests, keyOf(call, file), fromDisk);
  }

  /** The text that the checker was given for a file. */
  textOf(file: string): string | undefined {
    const reply = this.#served.get(keyOf('readFile', file))?.reply;
    return reply?.kind === 'value' ? (reply.value as string) : undefined;
  }

  /** The file system as it was when these calls had these answers. It records nothing. */
  replaying(earlier: readonly { call: FileSystemCall; file: string; answer: Answer }[]): Callbacks {
    const answers = new Map(earlier.map(({ call, file, answer }) => [keyOf(call, file), answer]));
    return callbacksOf((call, file) => {
      const key = keyOf(call, file);
      return answers.get(key)?.reply() ?? this.#served.get(key)?.reply ?? this.#answerOf(call, file).reply();
    });
  }

  #serve(call: FileSystemCall, file: string): Reply {
    return memoized(this.#served, keyOf(call, file), () => {
      const { digest, reply } = this.#answerOf(call, file);
      return { observation: [call, relativePath(this.#root, file), digest] satisfies Observation, reply: reply() };
    }).reply;
  }

  #answerOf(call: FileSystemCall, file: string): Answer {
    const known = this.#knownAnswer(call, file);
    if (known) return known;
    const answer = diskAnswer(call, file, this.#root);
    const firstDigest = memoized(this.#diskDigests, keyOf(call, file), () => answer.digest);
    if (firstDigest !== answer.digest) this.hasSeenChange = true;
    return answer;
  }

  #knownAnswer(call: FileSystemCall, file: string): Answer | undefined {
    const exact = this.#known.get(keyOf(call, file));
    if (exact || call !== 'readFile') return exact;
    // Where file names ignore case, an import may spell a known file otherwise.
    const other = this.#spellings.get(file.toLowerCase());
    return other && isSameFile(file, other) ? this.#known.get(keyOf(call, other)) : undefined;
  }
}

function keyOf(call: FileSystemCall, file: string): string {
  return `${call} ${file}`;
}

function isSameFile(a: string, b: string): boolean {
  const first = statOf(a);
  return first !== undefined && first.ino === statOf(b)?.ino;
}

function callbacksOf(replyTo: (call: FileSystemCall, file: string) => Reply): Callbacks {
  // The libraries come with this build, whose id seals every entry.
  const callbackFor = (call: FileSystemCall) => (given: string) =>
    isDefaultLibrary(given) ? ASK_THE_DISK : replyTo(call, path.resolve(given));
  return Object.fromEntries(FILE_SYSTEM_CALLS.map((call) => [call, callbackFor(call)]));
}
