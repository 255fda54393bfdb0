import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import type { Project } from './workloads.ts';

const ANNOTATED_CONSTANT = /^(export const \w+: )((?!unique symbol).+?)( = (?!never>))/m;

/**
 * Commits a project, and gives a function that stages an edit of each file that no run has seen. The edit writes the
 * type of the first exported constant twice, as a union, so that a fix changes that type again.
 */
export function startStaging({ folder }: Project, files: readonly string[]): () => void {
  const git = (...args: string[]): unknown =>
    execFileSync('git', ['-c', 'user.name=Benchmark', '-c', 'user.email=benchmark@example.com', ...args], {
      cwd: folder,
    });
  git('init', '--quiet');
  git('add', 'src');
  git('commit', '--quiet', '--no-verify', '--message', 'Add the sources');
  let version = 0;
  return () => {
    git('reset', '--quiet', '--hard');
    for (const name of files) {
      const file = path.join(folder, name);
      const text = fs.readFileSync(file, 'utf8');
      if (!ANNOTATED_CONSTANT.test(text)) throw new Error(`${name} exports no constant with a written type`);
      fs.writeFileSync(file, `${text.replace(ANNOTATED_CONSTANT, '$1($2) | ($2)$3')}// Edit ${++version}\n`);
    }
    git('add', ...files);
  };
}
