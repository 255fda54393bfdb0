import path from 'node:path';
import { surplus } from './comparison.ts';
import { measure } from './measure.ts';
import { checkout } from './work-folder.ts';

export interface CompilerError {
  /** The file and the error's code. Fixes move lines and respell types, so neither place nor text identifies it. */
  key: string;
  text: string;
}

const nativeTsc = path.join(checkout, 'node_modules/@typescript/native/bin/tsc');

export async function compilerErrors(folder: string, tsc: string = nativeTsc): Promise<CompilerError[]> {
  const { status, stdout, stderr } = await measure({ nodeArguments: [tsc, '--pretty', 'false'] }, folder);
  const errors = Array.from(stdout.matchAll(/^(?:(\S.*?)\(\d+,\d+\): )?error (TS\d+):.*/gm), ([text, file, code]) => ({
    key: `${file ?? ''} ${code ?? ''}`,
    text,
  }));
  if (status !== 0 && errors.length === 0) throw new Error(`tsc failed: exit ${status}\n${stderr}${stdout}`);
  return errors;
}

export function addedErrors(before: CompilerError[], after: CompilerError[]): CompilerError[] {
  return surplus(after, before, ({ key }) => key);
}
