import { encode } from '../base/files/encoding.ts';
import { realPathOf } from '../base/files/folders.ts';
import { relativePath } from '../base/files/paths.ts';
import { hunksBetween, linesOf, type Hunk } from '../base/text/line-diff.ts';
import type { Fixed } from '../fix/model.ts';
import { repositoryAround } from '../run/git/repository.ts';

/**
 * A patch like that of `git diff`: its names start at the top of the repository, and git applies it there or in `cwd`.
 * It is made from bytes, so that it holds in every encoding.
 */
export function formatPatch(files: readonly Fixed[], cwd: string): Buffer {
  const top = repositoryAround(cwd) ?? cwd;
  const lines = files.flatMap(({ path, before, after, encoding, encodingAfter }) => {
    // git does not follow links.
    const name = Buffer.from(relativePath(top, realPathOf(path))).toString('latin1');
    const [from, to] = [quoted(`a/${name}`), quoted(`b/${name}`)];
    const nameEnd = name.includes(' ') ? '\t' : '';
    const [old, fixed] = [encode(before, encoding), encode(after, encodingAfter)];
    const header = [`diff --git ${from} ${to}`, `--- ${from}${nameEnd}`, `+++ ${to}${nameEnd}`];
    return [...header, ...unifiedDiff(old.toString('latin1'), fixed.toString('latin1'), 3)];
  });
  return Buffer.from(lines.map((line) => `${line}\n`).join(''), 'latin1');
}

/** The lines of a unified diff, without the file names. */
export function unifiedDiff(before: string, after: string, context: number): string[] {
  const base = linesOf(before);
  let growth = 0;
  return groupsOf(hunksBetween(base, linesOf(after)), context).flatMap((hunks) => {
    const first = Math.max(0, hunks[0]!.start - context);
    const last = Math.min(base.length, hunks.at(-1)!.end + context);
    const newFirst = first + growth;
    for (const { start, end, lines } of hunks) growth += lines.length - (end - start);
    const changes = hunks.flatMap(({ start, end, lines }, index) => [
      ...marked('-', base.slice(start, end)),
      ...marked('+', lines),
      ...marked(' ', base.slice(end, hunks[index + 1]?.start ?? last)),
    ]);
    const heading = `@@ -${span(first, last)} +${span(newFirst, last + growth)} @@`;
    return [heading, ...marked(' ', base.slice(first, hunks[0]!.start)), ...changes];
  });
}

/** Hunks whose context would meet are shown as one. */
function groupsOf(hunks: readonly Hunk[], context: number): Hunk[][] {
  const groups: Hunk[][] = [];
  for (const hunk of hunks) {
    const group = groups.at(-1);
    if (group && hunk.start - group.at(-1)!.end <= 2 * context) group.push(hunk);
    else groups.push([hunk]);
  }
  return groups;
}

function marked(mark: string, lines: readonly string[]): string[] {
  return lines.flatMap((line) =>
    line.endsWith('\n') ? mark + line.slice(0, -1) : [mark + line, '\\ No newline at end of file'],
  );
}

function span(start: number, end: number): string {
  return `${start === end ? start : start + 1},${end - start}`;
}

function quoted(name: string): string {
  const escaped = name.replace(/[^ -~]|["\\]/g, (char) => `\\${char.charCodeAt(0).toString(8).padStart(3, '0')}`);
  return escaped === name ? name : `"${escaped}"`;
}
