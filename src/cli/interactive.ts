import readline from 'node:readline';
import type { ChalkInstance } from 'chalk';
import { shownPath } from '../base/files/paths.ts';
import { applyEdits } from '../fix/merge.ts';
import type { Offer } from '../fix/model.ts';
import { unifiedDiff } from '../report/patch.ts';
import { formatProblem } from '../report/pretty.ts';
import { plain } from '../report/terminal.ts';
import { notify } from './output.ts';

const QUESTION = 'Apply it? [y]es, [n]o, [a]ll that follow, [q]uit asking: ';

/** Shows suggestions as diffs on standard error, and reads the answers from standard input. */
export class SuggestionPrompt {
  readonly #chalk: ChalkInstance;
  readonly #input = readline.createInterface({ input: process.stdin, terminal: false });
  readonly #answers = this.#input[Symbol.asyncIterator]();
  #standingAnswer: boolean | undefined;

  constructor(chalk: ChalkInstance) {
    this.#chalk = chalk;
  }

  async accepts({ path, text, problem, fix, desc }: Offer): Promise<boolean> {
    if (this.#standingAnswer !== undefined) return this.#standingAnswer;
    const { red, green, dim } = this.#chalk;
    const diff = unifiedDiff(text, applyEdits(text, [fix]), 2).map((line) => {
      return (line.startsWith('+') ? green : line.startsWith('-') ? red : dim)(plain(line.trimEnd()));
    });
    const heading = formatProblem(
      shownPath(path, process.cwd()),
      { ...problem, suggestions: [] },
      undefined,
      this.#chalk,
    );
    process.stderr.write(['', heading, `  Suggestion: ${plain(desc)}`, ...diff, ''].join('\n'));
    for (;;) {
      process.stderr.write(QUESTION);
      const { done, value } = (await this.#answers.next()) as { done: boolean; value: string };
      if (done || !process.stdin.isTTY) process.stderr.write('\n');
      if (done) notify('Standard input has ended, so no further suggestion is applied.');
      const answer = done ? 'q' : value.trim().toLowerCase()[0];
      if (answer === 'y' || answer === 'n') return answer === 'y';
      if (answer === 'a' || answer === 'q') return (this.#standingAnswer = answer === 'a');
    }
  }

  close(): void {
    this.#input.close();
  }
}
