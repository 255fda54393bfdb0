import { MessageChannel } from 'node:worker_threads';
import { stallSeconds } from '../../base/limits.ts';
import type { ProgramRef } from '../../compiler/programs/checker.ts';
import { ProgramServer, type RemoteRequest } from '../../compiler/programs/remote-programs.ts';
import type { VirtualFile } from '../../compiler/programs/virtual-code-cache.ts';
import type { ProjectHost } from '../../engine/project/check.ts';
import type { Findings } from '../../engine/project/merge.ts';
import { serveHost } from './host-port.ts';
import type {
  Access,
  GenerateTask,
  LintReply,
  LintTask,
  ProjectTask,
  Reply,
  ServiceReply,
  ServiceTask,
  Task,
} from './task.ts';
import { Thread } from './thread.ts';

/** The worker threads. They start on first use, and reach the checkers through `relay`. */
export class Pool {
  /** All that plugins have read in the threads that are running, or have run since the last `close`. */
  accesses: Access[] = [];
  readonly #programs: ProgramServer;
  /** How often each text of a plugin has been printed. */
  readonly #printed = new Map<string, number>();
  #threads: Thread[] = [];
  #size = 1;
  /** How many threads `withThreads` has asked for, and for how many callers. */
  #extra = 0;
  #extraUsers = 0;
  #watchdog: NodeJS.Timeout | undefined;
  #openRequests = 0;

  constructor(relay: (request: RemoteRequest) => Promise<Uint8Array>) {
    this.#programs = new ProgramServer(async (request) => {
      this.#openRequests++;
      try {
        return await relay(request);
      } finally {
        this.#openRequests--;
        this.#watchdog?.refresh();
      }
    });
  }

  get size(): number {
    return this.#size;
  }

  /** Starts threads, or stops spare ones, until there are this many. */
  resize(size: number): void {
    this.#size = size;
    const wanted = Math.max(size, this.#extra);
    for (const spare of this.#threads.splice(wanted)) void spare.stop();
    while (this.#threads.length < wanted) this.#threads.push(this.#newThread());
    this.#watchdog ??= setTimeout(() => this.#checkProgress(), stallSeconds() * 1000);
  }

  /** Adds threads for as long as the work takes. They get no files to lint. */
  async withThreads(size: number, work: () => Promise<unknown>): Promise<void> {
    this.#extra = Math.max(this.#extra, size);
    this.#extraUsers++;
    try {
      await work();
    } finally {
      if (--this.#extraUsers === 0) this.#extra = 0;
      this.resize(this.#size);
    }
  }

  /** This and the next run on the thread that has the least to do, and reject if that dies or stalls. */
  lint(task: LintTask): Promise<LintReply> {
    return this.#run(task, this.#idlestOf(this.#size)) as Promise<LintReply>;
  }

  generate(task: GenerateTask): Promise<(VirtualFile | null)[]> {
    return this.#run(task, this.#idlestOf(Infinity)) as Promise<(VirtualFile | null)[]>;
  }

  /** The first thread answers. The others do the same work meanwhile, and so have loaded the plugins when files come. */
  async ask(task: ServiceTask): Promise<ServiceReply> {
    this.resize(this.#size);
    const [first, ...others] = this.#threads;
    for (const other of others) this.#run(task, other).catch(() => undefined);
    return (await this.#run(task, first!)) as ServiceReply;
  }

  /** `host` answers the rules' questions meanwhile. */
  async checkProject(task: Omit<ProjectTask, 'port'>, host: ProjectHost): Promise<Map<string, Findings>> {
    this.resize(this.#size);
    const { port1, port2: port } = new MessageChannel();
    serveHost(port1, host);
    port1.on('message', () => this.#watchdog?.refresh());
    try {
      return (await this.#run({ ...task, port }, this.#threads[0]!)) as Map<string, Findings>;
    } finally {
      port1.close();
    }
  }

  release(program: ProgramRef): void {
    this.#programs.release(program);
  }

  /** Running tasks fail with the reason. The next one starts new threads. */
  async close(reason?: string): Promise<void> {
    const threads = this.#threads;
    this.#threads = [];
    clearTimeout(this.#watchdog);
    this.#watchdog = undefined;
    await Promise.all(threads.map((thread) => thread.stop(reason)));
  }

  async #run(task: Task, thread: Thread): Promise<Reply['value']> {
    this.#watchdog?.refresh();
    const { value, accesses } = await thread.run(task);
    this.#watchdog?.refresh();
    for (const access of accesses) this.accesses.push(access);
    return value;
  }

  #idlestOf(count: number): Thread {
    this.resize(this.#size);
    return this.#threads.slice(0, count).reduce((best, each) => (each.load < best.load ? each : best));
  }

  #newThread(): Thread {
    const own = new Map<string, number>();
    const thread: Thread = new Thread({
      onMessage: (message) =>
        message.kind === 'programs' ? this.#programs.serve(message.port) : this.#print(message.text, own),
      onStop: () => (this.#threads = this.#threads.filter((each) => each !== thread)),
    });
    return thread;
  }

  /** Each thread loads the same plugins, and their warnings should come once, as they do under ESLint. */
  #print(text: string, timesInThread: Map<string, number>): void {
    const times = (timesInThread.get(text) ?? 0) + 1;
    timesInThread.set(text, times);
    if (times <= (this.#printed.get(text) ?? 0)) return;
    this.#printed.set(text, times);
    process.stderr.write(text);
  }

  #checkProgress(): void {
    // A checker that does not answer has a deadline of its own.
    if (this.#threads.every(({ load }) => load === 0) || this.#openRequests > 0) return;
    void this.close(`It made no progress for ${stallSeconds()} seconds.`);
  }
}
