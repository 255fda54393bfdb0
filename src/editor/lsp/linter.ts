import { MessageType, ShowMessageNotification, type Connection, type ShowMessageParams } from 'vscode-languageserver';
import { messageOf, UsageError } from '../../base/errors.ts';
import { memoized } from '../../base/memoized.ts';
import type { LintMessage } from '../../base/results/message.ts';
import type { FileResult } from '../../base/results/result.ts';
import { memory } from '../../fix/destinations.ts';
import type { CheckRequest, CheckResult } from '../../run/check.ts';
import { LiveChecks } from '../watch/live-checks.ts';
import { DebouncedQueue } from './debounced-queue.ts';
import { diagnosticOf } from './diagnostics.ts';
import { Documents } from './documents.ts';
import type { OpenDocument } from './open-document.ts';

/** What the command line says about every check. */
export type LinterOptions = Omit<CheckRequest, 'paths'>;

/** Gathers a burst of edits, such as those of a macro. */
const EDITED_MILLISECONDS = 20;
/** Documents that may import the edited one wait for a pause in the typing. */
const OTHERS_MILLISECONDS = 250;

/** Keeps the diagnostics of the open documents up to date. */
export class Linter {
  readonly documents: Documents;
  readonly #connection: Connection;
  readonly #options: LinterOptions;
  readonly #live: LiveChecks;
  readonly #queued = new DebouncedQueue((uri) => this.#publish(uri));
  /** Emptied by any change, in the editor or on disk. */
  readonly #problems = new Map<OpenDocument, Promise<LintMessage[]>>();
  /** By URI: why a document cannot be linted, and what else its latest check had to say. */
  readonly #errors = new Map<string, readonly string[]>();
  readonly #notices = new Map<string, readonly string[]>();
  #running: { uri: string; isFixing: boolean; controller: AbortController } | undefined;
  #queue: Promise<CheckResult | undefined> = Promise.resolve(undefined);

  constructor(connection: Connection, options: LinterOptions) {
    this.#connection = connection;
    this.#options = options;
    this.#live = new LiveChecks(options.cwd, () => this.lintAll());
    this.documents = new Documents(connection, options.cwd, (uri) => {
      // Work on an outdated text is of no use, and holds up the new one. Only the fixes of another document are awaited.
      if (this.#running?.uri === uri || !this.#running?.isFixing) this.#running?.controller.abort();
      this.lintAll(OTHERS_MILLISECONDS);
      this.#queued.add([uri], EDITED_MILLISECONDS);
    });
  }

  lintAll(milliseconds: number = 0): void {
    this.#problems.clear();
    this.#queued.add(this.documents.uris, milliseconds);
  }

  problemsIn(document: OpenDocument): Promise<LintMessage[]> {
    return memoized(this.#problems, document, async () => {
      const lint = async (): Promise<FileResult | undefined> =>
        (await this.#check(document))?.outcomes.find(({ path }) => path === document.path)?.result;
      const first = await lint();
      // A checker that was killed from outside works again at the second try.
      const isWorthRetrying = first?.failures?.some(({ checkerStopped }) => checkerStopped);
      return (isWorthRetrying ? await lint() : first)?.messages ?? [];
    });
  }

  /** The text with all fixes that pass verification. */
  async fixedText(document: OpenDocument): Promise<string> {
    const result = await this.#check(document, { verify: true, destination: memory });
    return result?.fixed[0]?.after ?? document.text;
  }

  async #publish(uri: string): Promise<void> {
    const document = this.documents.get(uri);
    if (!document) {
      this.#errors.delete(uri);
      this.#notices.delete(uri);
      return this.#connection.sendDiagnostics({ uri, diagnostics: [] });
    }
    const diagnostics = (await this.problemsIn(document)).map((problem) => diagnosticOf(problem, document));
    if (this.documents.isCurrent(document))
      await this.#connection.sendDiagnostics({ uri, version: document.version, diagnostics });
  }

  /** Waits its turn. `undefined` if the document is outdated by then, or if the check fails, which the user is told. */
  #check(document: OpenDocument, fix?: CheckRequest['fix']): Promise<CheckResult | undefined> {
    const run = async (): Promise<CheckResult | undefined> => {
      if (!this.documents.isCurrent(document)) return undefined;
      const controller = new AbortController();
      const { signal } = controller;
      this.#running = { uri: document.uri, isFixing: fix !== undefined, controller };
      try {
        const result = await this.#live.check({
          ...this.#options,
          ...this.documents.selectionFor(document),
          fix,
          signal,
        });
        this.#tell(document, result.failures, result.notices);
        return result;
      } catch (error) {
        if (signal.aborted) return undefined;
        const isOurs = error instanceof Error && !(error instanceof UsageError);
        this.#tell(document, [messageOf(error)], isOurs ? [`Internal failure. ${error.stack}`] : []);
        return undefined;
      }
    };
    return (this.#queue = this.#queue.then(run));
  }

  /** Says each thing once for as long as it holds, however many documents it concerns. */
  #tell({ uri }: OpenDocument, errors: readonly string[], notices: readonly string[]): void {
    for (const error of replace(this.#errors, uri, errors)) {
      // The library's own helper sends a request, which a client may show as a question.
      const message: ShowMessageParams = { type: MessageType.Error, message: `tslint-ng: ${error}` };
      void this.#connection.sendNotification(ShowMessageNotification.type, message);
    }
    for (const notice of replace(this.#notices, uri, notices)) this.#connection.console.warn(notice);
  }
}

/** Gives the texts that no key had before. */
function replace(byKey: Map<string, readonly string[]>, key: string, texts: readonly string[]): string[] {
  const known = [...byKey.values()].flat();
  byKey.set(key, texts);
  return texts.filter((text) => !known.includes(text));
}
