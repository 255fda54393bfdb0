import fs from 'node:fs';
import { structuredPatch } from 'diff';
import { encode } from '../files/encoding.ts';
import { relativePath } from '../files/paths.ts';
import type { Fixed } from '../fix/model.ts';

/** The lines of a unified diff, without the file names. */
export function hunksOf(before: string, after: string, context: number): string[] {
  const span = (start: number, length: number): string => `${length === 0 ? start - 1 : start},${length}`;
  return structuredPatch('', '', before, after, '', '', { context }).hunks.flatMap((hunk) => [
    `@@ -${span(hunk.oldStart, hunk.oldLines)} +${span(hunk.newStart, hunk.newLines)} @@`,
    ...hunk.lines,
  ]);
}

/** A patch that `git apply` accepts in `cwd`. It is made from bytes, so that it holds in every encoding. */
export function formatPatch(files: readonly Fixed[], cwd: string): Buffer {
  // git does not follow links, and would apply twice what two links share.
  const byName = new Map(
    files.map((file) => [fs.existsSync(file.path) ? fs.realpathSync(file.path) : file.path, file]),
  );
  const lines = [...byName].flatMap(([path, { before, after, encoding }]) => {
    const name = Buffer.from(relativePath(cwd, path)).toString('latin1');
    const bytesOf = (text: string): string => encode(text, encoding).toString('latin1');
    return [`--- ${quoted(`a/${name}`)}`, `+++ ${quoted(`b/${name}`)}`, ...hunksOf(bytesOf(before), bytesOf(after), 3)];
  });
  return Buffer.from(lines.map((line) => `${line}\n`).join(''), 'latin1');
}

function quoted(name: string): string {
  const escaped = name.replace(/[^ -~]|["\\]/g, (char) => `\\${char.charCodeAt(0).toString(8).padStart(3, '0')}`);
  if (escaped !== name) return `"${escaped}"`;
  return name.includes(' ') ? `${name}\t` : name;
}
