import path from 'node:path';
import { readManifest } from '../../../base/files/json.ts';
import type { Block, GatheredConfig } from './gathered-config.ts';
import { EVERYWHERE } from './scope.ts';

/** Adds what the scripts of `package.json` say in ESLint's flags, which win over its config. */
export function readLintScripts({ folder, blocks, fileGlobs }: GatheredConfig): void {
  const scripts = Object.values(readManifest(path.join(folder, 'package.json'))?.['scripts'] ?? {});
  const commands = scripts.flatMap((script) => /(?<![\w./-])eslint\s[^&|;]*/.exec(String(script)) ?? []).join(' ');
  for (const [, list] of commands.matchAll(/--ext[ =]["']?([\w.,]+)/g)) {
    for (const [extension] of list!.matchAll(/\w+/g)) fileGlobs.add(`**/*.${extension}`);
  }
  const strict: Block = { scope: EVERYWHERE, linterOptions: { unusedDisableComments: 'error' } };
  if (/--report-unused-disable-directives(?!-)/.test(commands)) blocks.push(strict);
}
