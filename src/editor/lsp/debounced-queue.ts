/** Works on keys one at a time, each once its delay has passed. Adding a key again puts it off. */
export class DebouncedQueue {
  readonly #work: (key: string) => Promise<void>;
  readonly #dueAt = new Map<string, number>();
  #timer: NodeJS.Timeout | undefined;
  #isWorking = false;

  /** `work` must not throw. */
  constructor(work: (key: string) => Promise<void>) {
    this.#work = work;
  }

  add(keys: readonly string[], milliseconds: number): void {
    const dueAt = performance.now() + milliseconds;
    for (const key of keys) this.#dueAt.set(key, dueAt);
    this.#schedule();
  }

  #schedule(): void {
    clearTimeout(this.#timer);
    const [next] = [...this.#dueAt].sort(([, a], [, b]) => a - b);
    if (!next || this.#isWorking) return;
    const [key, dueAt] = next;
    this.#timer = setTimeout(() => void this.#run(key), Math.max(0, dueAt - performance.now()));
  }

  async #run(key: string): Promise<void> {
    this.#dueAt.delete(key);
    this.#isWorking = true;
    await this.#work(key);
    this.#isWorking = false;
    this.#schedule();
  }
}
