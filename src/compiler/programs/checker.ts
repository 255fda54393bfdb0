import type { Project } from '../projects/project.ts';
import type { ProgramHandle } from '../protocol/channel.ts';
import { CheckerProcess, type Callbacks } from '../protocol/checker-process.ts';
import { Program } from '../protocol/program.ts';
import { ASK_THE_DISK } from '../protocol/replies.ts';
import { openProgram, releaseProgram, type Overlay } from '../protocol/snapshot.ts';
import { checkerViewOf } from './checker-view.ts';

/** A Program in one of the run's checker processes. */
export interface ProgramRef extends ProgramHandle {
  checker: number;
}

/** A project in one state of its files. Equal states must be the same object, or the Program is built again. */
export interface ProjectState {
  project: Project;
  overlay: Overlay;
  /** Answers the checker's file system calls in place of the disk. */
  fileSystem?: Callbacks | undefined;
  /** The texts that `fileSystem` serves in place of those on disk. */
  served?: Overlay;
}

export interface OpenProgram {
  ref: ProgramRef;
  /** For the main thread's own questions. */
  program: Program;
}

/** A way to Programs that outlive a run. The host releases each one that it is given. */
export interface ProgramStore {
  /** Hears the checker's file system calls. */
  readonly fileSystem: Callbacks;
  open(checker: CheckerProcess, tsconfig: string, overlay: Overlay): Promise<ProgramHandle>;
}

let lastCheckerId = 0;

/** One checker process and the Program that it holds. The process starts on first use, and again if it has died. */
export class Checker {
  checkerId = 0;
  checker: CheckerProcess | undefined;
  readonly #onRelease: (ref: ProgramRef) => void;
  readonly #source: ProgramStore | undefined;
  #current: { state: ProjectState; opening: Promise<OpenProgram>; isOpen: boolean } | undefined;
  #fileSystem: Callbacks | undefined;
  /** The calls that the running checker passes to us. */
  #forwarded: readonly string[] = [];

  constructor(onRelease: (ref: ProgramRef) => void, source?: ProgramStore) {
    this.#onRelease = onRelease;
    this.#source = source;
  }

  /** Releases the Program before it. A state that could not be opened keeps failing, and is not tried again. */
  open(state: ProjectState): Promise<OpenProgram> {
    const previous = this.#current;
    if (previous?.state === state && !(previous.isOpen && this.checker?.hasStopped)) return previous.opening;
    const current = { state, isOpen: false, opening: this.#build(state) };
    current.opening = current.opening.then(async (opened) => {
      current.isOpen = true;
      // Only now, so that the checker need not parse the files that both share.
      if (previous?.isOpen) await this.#release(await previous.opening);
      return opened;
    });
    return (this.#current = current).opening;
  }

  /** Opens a second Program for a moment, beside the current one. */
  async borrow<Result>(state: ProjectState, use: (program: Program) => Promise<Result>): Promise<Result> {
    const fileSystem = this.#fileSystem;
    const opened = await this.#build(state);
    try {
      return await use(opened.program);
    } finally {
      this.#fileSystem = fileSystem;
      await this.#release(opened);
    }
  }

  stop(): void {
    this.checker?.stop();
  }

  async #build(state: ProjectState): Promise<OpenProgram> {
    // A state with a file system of its own must see each call, which only a new Program makes.
    const source = state.fileSystem ? undefined : this.#source;
    const { overlay, fileSystem } = await checkerViewOf({
      ...state,
      fileSystem: state.fileSystem ?? source?.fileSystem,
    });
    const checker = this.#checkerFor(fileSystem);
    const { file } = state.project;
    const handle = await (source?.open(checker, file, overlay) ?? openProgram(checker, file, overlay));
    return { ref: { ...handle, checker: this.checkerId }, program: new Program(checker, handle) };
  }

  #checkerFor(fileSystem: Callbacks | undefined): CheckerProcess {
    this.#fileSystem = fileSystem;
    const calls = Object.keys(fileSystem ?? {});
    if (this.checker?.hasStopped === false && calls.every((name) => this.#forwarded.includes(name)))
      return this.checker;
    this.stop();
    this.#forwarded = calls;
    this.checkerId = ++lastCheckerId;
    const forward = (name: string) => (file: never) => this.#fileSystem?.[name]?.(file) ?? ASK_THE_DISK;
    const callbacks = Object.fromEntries(calls.map((name) => [name, forward(name)]));
    return (this.checker = new CheckerProcess(process.cwd(), callbacks));
  }

  async #release({ ref }: OpenProgram): Promise<void> {
    this.#onRelease(ref);
    if (ref.checker === this.checkerId && !this.checker!.hasStopped) await releaseProgram(this.checker!, ref);
  }
}
