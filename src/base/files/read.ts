import fs from 'node:fs';
import { reasonOf } from '../errors.ts';
import { MAX_FILE_BYTES } from '../limits.ts';
import { decode, encodingProblemOf, isBinary, SAMPLE_BYTES, type Decoded } from './encoding.ts';

export type Content =
  | ({ kind: 'text' } & Decoded)
  | { kind: 'binary' }
  /** Source code that cannot be linted. */
  | { kind: 'rejected'; message: string }
  | { kind: 'unreadable'; reason: string };

const TOO_LARGE: Content = {
  kind: 'rejected',
  message: `The file is larger than the limit of ${MAX_FILE_BYTES >> 20} MB. Add it to "ignores".`,
};

export function contentOf(bytes: Buffer): Content {
  const problem = encodingProblemOf(bytes);
  if (problem) return { kind: 'rejected', message: `${problem} Save it as UTF-8.` };
  if (isBinary(bytes)) return { kind: 'binary' };
  return bytes.length > MAX_FILE_BYTES ? TOO_LARGE : { kind: 'text', ...decode(bytes) };
}

export function readContent(file: string): Content {
  let descriptor: number | undefined;
  try {
    descriptor = fs.openSync(file, 'r');
    if (fs.fstatSync(descriptor).size <= MAX_FILE_BYTES) return contentOf(fs.readFileSync(descriptor));
    const start = Buffer.alloc(SAMPLE_BYTES);
    fs.readSync(descriptor, start);
    return isBinary(start) ? { kind: 'binary' } : TOO_LARGE;
  } catch (error) {
    return { kind: 'unreadable', reason: reasonOf(error) };
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}
