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
}

interface Running {
  id: string;
  process: CheckerProcess;
  /** Those about files that it passes to us. */
  questions: readonly string[];
}

/** One checker process and the Program that it holds. The process starts on first use, and again if it has died. */
export class Checker {
  readonly #options: CheckerOptions;
  readonly #virtualCode = new VirtualCodeCache();
  #running: Running | undefined;
  #current: { state: ProjectState; opening: Promise<OpenProgram>; isOpen: boolean } | undefined;
  #fileSystem: FileSystem | undefined;

  constructor(options: CheckerOptions) {
    this.#options = options;
  }

  /** Releases the Program before it. A state that could not be opened keeps failing, and is not tried again. */
  open(state: ProjectState): Promise<OpenProgram> {
    const previous = this.#current;
    if (previous?.state === state && !(previous.isOpen && this.#running?.process.hasStopped)) return previous.opening;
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
    const { id, process } = this.#processFor(fileSystem);
    const { file } = state.project;
    const handle = await (warm?.open(process, file, overlay) ?? openProgram(process, file, overlay));
    return { ref: { ...handle, checker: id }, program: new Program(process, handle) };
  }

  /** A process is told at its start which questions to pass to us. */
  #processFor(fileSystem: FileSystem | undefined): Running {
    this.#fileSystem = fileSystem;
    const [questions, running] = [Object.keys(fileSystem ?? {}), this.#running];
    if (running?.process.hasStopped === false && questions.every((each) => running.questions.includes(each)))
      return running;
    this.stop();
    const callbacks = callbacksFor(questions, () => this.#fileSystem);
    return (this.#running = {
      id: randomUUID(),
      process: new CheckerProcess(this.#options.folder, callbacks),
      questions,
    });
  }

  async #release({ ref }: OpenProgram): Promise<void> {
    this.#options.onRelease?.(ref);
    const { id, process } = this.#running!;
    if (ref.checker === id && !process.hasStopped) await releaseProgram(process, ref);
  }
}
