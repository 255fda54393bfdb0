// The checker panics when asked for the tree of a file that starts with a number such as `1e9`, whose digits, written
// out, are more than the characters up to its end. Only sending the tree fails, and so we get it by a detour.
import path from 'node:path';
import { messageOf } from '../../base/errors.ts';
import { withSlashes } from '../../base/files/paths.ts';
import { NodeTable } from './node-table.ts';
import type { Program } from './program.ts';
import { referenceOf } from './questions.ts';
import { readOptionalSymbol } from './readers.ts';

/** No number is written out longer. */
const LONGEST = 25;
const NUMBER = /(?<![\w$])(?:0[box][\da-f_]+|(?:\d[\d_]*\.?[\d_]*|\.\d[\d_]*)(?:e[+-]?\d+)?)(?![\w$])/gi;
const MOST_NAMES = 50;

export function isAboutEarlyNumber(error: unknown): boolean {
  return /getSourceFile: panic: .* out of range \[-\d+:\]/.test(messageOf(error));
}

/** The text with each such number replaced by a harmless one of the same length. */
export function withoutEarlyNumbers(text: string): string {
  const start = text.slice(0, 2 * LONGEST).replace(NUMBER, (written, at: number) => {
    const writtenOut = String(Number(written.replaceAll('_', '')));
    return writtenOut.length > at + written.length && writtenOut !== 'NaN' ? zeroAsLongAs(written) : written;
  });
  return text.startsWith(start) ? text : start + text.slice(start.length);
}

/** In a form after which a dot starts a member, as it does after the number itself. */
function zeroAsLongAs({ length }: string): string {
  return length < 3 ? '.0' : '0x'.padEnd(length, '0');
}

/** The tree of the harmless text, whose nodes have the same indexes, under the id of the real file, if that can be had. */
export async function tableByDetour(file: string, text: string, program: Program): Promise<NodeTable | undefined> {
  const fileId = /#(\d+)/.exec((await anyHandleIn(file, text, program)) ?? '')?.[1];
  if (fileId === undefined) return undefined;
  const bytes = await program.parse(`/${path.basename(file)}`, withoutEarlyNumbers(text));
  return new NodeTable(bytes, { fileId, text: text.toWellFormed() });
}

/** Only the handle of a node gives a file's id away. There is none for a script with no name that the checker knows. */
async function anyHandleIn(file: string, text: string, program: Program): Promise<string | undefined> {
  const name = `"file":${JSON.stringify(withSlashes(file))}`;
  const module = await program.ask('getSymbolOfSourceFile', name, readOptionalSymbol);
  if (module) return module.declarations[0]?.handle;
  const first = (handles: string[] | null): string | undefined => handles?.[0];
  for (const { index } of [...text.matchAll(/(?<![\w$])[a-z_$]/gi)].slice(0, MOST_NAMES)) {
    const symbol = await program.ask('getSymbolAtPosition', `${name},"position":${index}`, readOptionalSymbol);
    const handle =
      symbol && (await program.ask('getReferencesToSymbolInFile', `${name},"symbol":${referenceOf(symbol)}`, first));
    if (handle) return handle;
  }
  return undefined;
}
