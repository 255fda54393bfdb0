// Answers to the checker's file system calls, each with a digest that is the same wherever the project lies.
import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import { attempt } from '../../base/errors.ts';
import { readListing, statOf } from '../../base/files/folders.ts';
import { relativePath, withSlashes } from '../../base/files/paths.ts';
import { hashOf } from '../../base/text/hash.ts';
import type { FileSystemCall } from '../../compiler/protocol/checker-process.ts';
import { ASK_THE_DISK, type Reply } from '../../compiler/protocol/replies.ts';

export interface Answer {
  /** Empty if there is nothing at the path. */
  digest: string;
  /** A function, since a run that only compares digests need not decode any file. */
  reply: () => Reply;
}

export const NO_FILE: Answer = { digest: '', reply: () => ({ kind: 'missing' }) };

export function existenceAnswer(exists: boolean = false): Answer {
  return { digest: exists ? 'yes' : '', reply: () => ({ kind: 'value', value: exists }) };
}

export function textAnswer(text: string): Answer {
  return { digest: hashOf(text), reply: () => ({ kind: 'value', value: text.toWellFormed() }) };
}

export function diskAnswer(call: FileSystemCall, file: string, root: string): Answer {
  switch (call) {
    case 'readFile':
      return contentAnswer(file);
    case 'fileExists':
      return existenceAnswer(statOf(file)?.isFile());
    case 'directoryExists':
      return existenceAnswer(statOf(file)?.isDirectory());
    case 'realpath': {
      const real = attempt(() => fs.realpathSync.native(file)) ?? file;
      const digest = real === file ? '' : `to ${relativePath(root, real)}`;
      return { digest, reply: () => ({ kind: 'value', value: withSlashes(real) }) };
    }
    case 'getAccessibleEntries': {
      const { files, folders, links } = readListing(file);
      const value = { files: [...files].sort(), directories: [...folders].sort(), symlinks: [...links].sort() };
      return { digest: hashOf(JSON.stringify(value)), reply: () => ({ kind: 'value', value }) };
    }
  }
}

function contentAnswer(file: string): Answer {
  const bytes = attempt(() => fs.readFileSync(file));
  if (!bytes) return NO_FILE;
  // The checker must see other encodings as it does without the cache.
  if (!isUtf8(bytes)) return { digest: hashOf(bytes), reply: () => ASK_THE_DISK };
  const body = bytes.toString('hex', 0, 3) === 'efbbbf' ? bytes.subarray(3) : bytes;
  return { digest: hashOf(body), reply: () => ({ kind: 'value', value: body.toString() }) };
}
