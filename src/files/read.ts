import fs from 'node:fs';
import { MAX_FILE_BYTES } from '../engine/limits.ts';
import { reasonOf } from '../errors.ts';
import { decode, isBinary, type Decoded } from './encoding.ts';

export type Content =
  ({ kind: 'text' } & Decoded) | { kind: 'binary' } | { kind: 'too-large' } | { kind: 'unreadable'; reason: string };

export function contentOf(bytes: Buffer): Content {
  if (isBinary(bytes)) return { kind: 'binary' };
  return bytes.length > MAX_FILE_BYTES ? { kind: 'too-large' } : { kind: 'text', ...decode(bytes) };
}

export function readContent(file: string): Content {
  let descriptor: number | undefined;
  try {
    descriptor = fs.openSync(file, 'r');
    if (fs.fstatSync(descriptor).size <= MAX_FILE_BYTES) return contentOf(fs.readFileSync(descriptor));
    const start = Buffer.alloc(4096);
    fs.readSync(descriptor, start);
    return { kind: isBinary(start) ? 'binary' : 'too-large' };
  } catch (error) {
    return { kind: 'unreadable', reason: reasonOf(error) };
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}
