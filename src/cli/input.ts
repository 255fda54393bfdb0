import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { UsageError } from '../base/errors.ts';
import { spelledAsOnDisk } from '../base/files/case.ts';
import { disk, memory } from '../fix/destinations.ts';
import type { Destination } from '../fix/model.ts';
import type { Selection } from '../run/plan/plan.ts';
import { languageOf } from '../syntax/source-kinds.ts';
import type { CheckFlags } from './commands.ts';

/** Which files a run reads, from where, and where their fixes go. */
export interface Input extends Pick<Selection, 'paths' | 'only' | 'overlay'> {
  destination: Destination;
}

const EXCLUSIVE: readonly (readonly (keyof CheckFlags)[])[] = [
  ['staged', 'since', 'stdin-filename'],
  ['interactive', 'stdin-filename'],
  ['interactive', 'fix-suggestions'],
];

/** Throws a `UsageError`. */
export async function inputOf(operands: readonly string[], flags: CheckFlags, cwd: string): Promise<Input> {
  for (const group of EXCLUSIVE) {
    const [first, second] = group.filter((name) => flags[name]);
    if (second) throw new UsageError(`--${first} and --${second} cannot be used together.`);
  }
  const paths = operands.length > 0 ? operands : ['.'];
  const { staged, since, 'stdin-filename': stdinName } = flags;
  if (stdinName !== undefined) {
    if (operands.some((operand) => operand !== '-')) throw new UsageError('--stdin-filename takes no further paths.');
    if (!languageOf(stdinName))
      throw new UsageError(`--stdin-filename ${stdinName}: This is not the name of a source file.`);
    const file = spelledAsOnDisk(path.resolve(cwd, stdinName));
    return {
      paths: [file],
      only: [file],
      overlay: new Map([[file, await buffer(process.stdin)]]),
      destination: memory,
    };
  }
  if (operands.includes('-')) throw new UsageError('To lint standard input, name it with --stdin-filename.');
  if (staged) {
    const [{ IndexFile }, { stagedDestination }] = await Promise.all([
      import('../run/git/index-file.ts'),
      import('../run/git/staged-destination.ts'),
    ]);
    const index = new IndexFile(cwd);
    return { paths, only: index.staged, overlay: index.contents, destination: stagedDestination(index) };
  }
  const only = since === undefined ? undefined : (await import('../run/git/changes.ts')).changedSince(since, cwd);
  return { paths, only, destination: disk };
}
