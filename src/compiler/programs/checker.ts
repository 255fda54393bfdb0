import { randomUUID } from 'node:crypto';
import type { Overlay } from '../../base/files/overlay.ts';
import type { Project } from '../projects/project.ts';
import type { ProgramHandle } from '../protocol/channel.ts';
import { CheckerProcess } from '../protocol/checker-process.ts';
import { callbacksFor } from '../protocol/file-calls.ts';
import { Program } from '../protocol/program.ts';
import { openProgram, releaseProgram } from '../protocol/snapshot.ts';
import { checkerViewOf } from './checker-view.ts';
import type { FileSystem } from './file-system.ts';
import type { RemoteRequest } from './remote-programs.ts';
import { VirtualCodeCache } from './virtual-code-cache.ts';
import type { WarmPrograms } from './warm-programs.ts';

/** Outside the compiler's folder, a Program is only handed back to functions of that folder. */
export type { Program };

/** A Program in one of the run's checker processes. Plain data, with which another thread can reach it. */
export interface ProgramRef extends ProgramHandle {
  /** Tells the process from all others, earlier ones included. */
  checker: string;
}

/** A project in one state of its files. Equal states must be the same object, or the Program is built again. */
export interface ProjectState {
  project: Project;
  overlay: Overlay;
  /** Answers all of the checker's questions about files, and from the overlay where that has them. */
  fileSystem?: FileSystem | undefined;
  /** States that share this object expect the same files on disk, so two with equal overlays can share a Program. */
  disk?: object | undefined;
}

export interface OpenProgram {
  ref: ProgramRef;
  /** For this thread's own questions. */
  program: Program;
}

export interface CheckerOptions {
  /** Where the process runs. */
  folder: string;
  /** Hears of each Program that is no longer there. */
  onRelease?: (ref: ProgramRef) => void;
  /** Keeps Programs for later states of their projects. */
  warm?: WarmPrograms | undefined;
  /** For sharing with other checkers. */
  virtualCode?: VirtualCodeCache;
}

interface Running {
  id: string;
  process: CheckerProcess;
  /** Those about files that it passes to us. */
  questions: readonly string[];
  ignoresCase: boolean;
}

/** One checker process and the Program that it holds. The process starts on first use, and again if it has died. */
export class Checker {
  readonly #options: CheckerOptions;
  readonly #virtualCode: VirtualCodeCache;
  #running: Running | undefined;
  #current: { state: ProjectState; opening: Promise<OpenProgram>; isOpen: boolean } | undefined;
  /** The Program of the last trial, or the one that it replaced. Either has done work that will be wanted again. */
  #spare: { state: ProjectState; opened: OpenProgram } | undefined;
  #fileSystem: FileSystem | undefined;

  constructor(options: CheckerOptions) {
    this.#options = options;
    this.#virtualCode = options.virtualCode ?? new VirtualCodeCache(undefined);
  }

  /** Releases the Program before it. A state that could not be opened keeps failing, and is not tried again. */
  open(state: ProjectState): Promise<OpenProgram> {
    const previous = this.#current;
    if (previous?.state === state && !(previous.isOpen && this.#running?.process.hasStopped)) return previous.opening;
    const spare = this.#takeSpare(state);
    const current = { state, isOpen: false, opening: spare ? Promise.resolve(spare) : this.#build(state) };
    current.opening = current.opening.then(async (opened) => {
      current.isOpen = true;
      // Only now, so that the checker need not parse the files that both share.
      const replaced = previous?.isOpen ? { state: previous.state, opened: await previous.opening } : undefined;
      await this.#keepSpare(spare && replaced);
      if (replaced && !spare) await this.#release(replaced.opened);
      return opened;
    });
    return (this.#current = current).opening;
  }

  /** Opens a second Program for a moment, beside the current one. A trial is kept, since it may be opened next. */
  async borrow<Result>(
    state: ProjectState,
    use: (program: Program) => Promise<Result>,
    isTrial = false,
  ): Promise<Result> {
    const fileSystem = this.#fileSystem;
    const opened = this.#takeSpare(state) ?? (await this.#build(state));
    try {
      await this.#keepSpare(undefined);
      return await use(opened.program);
    } finally {
      this.#fileSystem = fileSystem;
      await (isTrial ? this.#keepSpare({ state, opened }) : this.#release(opened));
    }
  }

  /** Passes on what another thread asks. `undefined` if that is meant for another process. */
  relay({ checker, method, json }: RemoteRequest): Promise<Uint8Array> | undefined {
    return this.#running?.id === checker ? this.#running.process.request(method, json) : undefined;
  }

  stop(): void {
    this.#running?.process.stop();
  }

  async #build(state: ProjectState): Promise<OpenProgram> {
    // A state with a file system of its own must see each question, which only a new Program asks.
    const warm = state.fileSystem ? undefined : this.#options.warm;
    const { overlay, fileSystem } = await checkerViewOf(
      state.fileSystem ? { ...state, overlay: new Map() } : { ...state, fileSystem: warm?.fileSystem },
      this.#virtualCode,
    );
    const { file, ignoresCase } = state.project;
    const { id, process } = this.#processFor(fileSystem, ignoresCase);
    const handle = {
      ...(await (warm?.open(process, file, overlay) ?? openProgram(process, file, overlay))),
      ignoresCase,
    };
    return { ref: { ...handle, checker: id }, program: new Program(process, handle) };
  }

  /** A process is told at its start which questions to pass to us, and how to compare file names. */
  #processFor(fileSystem: FileSystem | undefined, ignoresCase: boolean): Running {
    this.#fileSystem = fileSystem;
    const [questions, running] = [Object.keys(fileSystem ?? {}), this.#running];
    const isSuitable =
      running?.ignoresCase === ignoresCase && questions.every((each) => running.questions.includes(each));
    if (isSuitable && !running.process.hasStopped) return running;
    this.stop();
    const callbacks = callbacksFor(questions, () => this.#fileSystem);
    return (this.#running = {
      id: randomUUID(),
      process: new CheckerProcess(this.#options.folder, callbacks, ignoresCase),
      questions,
      ignoresCase,
    });
  }

  #takeSpare(state: ProjectState): OpenProgram | undefined {
    const spare = this.#spare;
    const isAlive = spare?.opened.ref.checker === this.#running?.id && !this.#running?.process.hasStopped;
    if (!spare || !isAlive || !isSameState(spare.state, state)) return undefined;
    this.#spare = undefined;
    return spare.opened;
  }

  async #keepSpare(spare: { state: ProjectState; opened: OpenProgram } | undefined): Promise<void> {
    const earlier = this.#spare;
    this.#spare = spare;
    if (earlier) await this.#release(earlier.opened);
  }

  async #release({ ref }: OpenProgram): Promise<void> {
    this.#options.onRelease?.(ref);
    const { id, process } = this.#running!;
    if (ref.checker === id && !process.hasStopped) await releaseProgram(process, ref);
  }
}

function isSameState(a: ProjectState, b: ProjectState): boolean {
  if (!a.disk || a.disk !== b.disk || a.project !== b.project || a.overlay.size !== b.overlay.size) return false;
  return [...a.overlay].every(([file, text]) => b.overlay.get(file) === text);
}
