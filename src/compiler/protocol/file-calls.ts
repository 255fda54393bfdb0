// The checker's calls to the file system, and their replies.
import path from 'node:path';
import { withSlashes } from '../../base/files/paths.ts';
import type { DiskAnswers, DiskQuestion } from '../../base/reads/read.ts';
import type { FileSystem } from '../programs/file-system.ts';
import type { Callbacks } from './checker-process.ts';

const ASK_THE_DISK = { kind: 'useOS' };

const valueOf = (value: unknown): object => ({ kind: 'value', value });

interface Call<Question extends DiskQuestion> {
  question: Question;
  reply: (answer: DiskAnswers[Question]) => object;
}

const CALLS: Readonly<Record<string, { [Question in DiskQuestion]: Call<Question> }[DiskQuestion]>> = {
  readFile: {
    question: 'content',
    reply: (text) => (text === null ? { kind: 'missing' } : valueOf(text.toWellFormed())),
  },
  fileExists: { question: 'presence', reply: (found) => valueOf(found === 'file') },
  directoryExists: { question: 'presence', reply: (found) => valueOf(found === 'folder') },
  realpath: { question: 'target', reply: (real) => valueOf(withSlashes(real)) },
  getAccessibleEntries: {
    question: 'listing',
    reply: ({ files, folders, links }) =>
      valueOf({ files: [...files].sort(), directories: [...folders].sort(), symlinks: [...links].sort() }),
  },
};

const DEFAULT_LIBRARY = /\/@typescript\/typescript-[^/]+\/lib\/lib\.(?:[^/]+\.)?d\.ts$/;

export function isCheckerLibrary(file: string): boolean {
  return DEFAULT_LIBRARY.test(withSlashes(file));
}

/** The calls that ask these questions. Each is a round trip for which a Program waits, so the others are left alone. */
export function callbacksFor(questions: readonly string[], current: () => FileSystem | undefined): Callbacks {
  const calls = Object.entries(CALLS).filter(([, { question }]) => questions.includes(question));
  return Object.fromEntries(
    calls.map(([name, { question, reply }]) => [
      name,
      (file: string) => {
        // The libraries come with the checker, and so never change.
        const answer = isCheckerLibrary(file) ? undefined : current()?.[question]?.(path.resolve(file));
        return answer === undefined ? ASK_THE_DISK : reply(answer as never);
      },
    ]),
  );
}
