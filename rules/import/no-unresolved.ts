import path from 'node:path';
import { defineProjectRule, option } from 'tslint-ng';
import { isWithin } from '../shared/project/paths.ts';
import { moduleSystemKeys } from './shared/module-systems-option.ts';
import { isCoreModule, isRelative } from './shared/origins.ts';
import { chosenReferences, collectReferences } from './shared/recorded-references.ts';
import { withTargets } from './shared/targets.ts';

/** As in `https:`, `bun:` and `virtual:`. A runtime or a bundler supplies these, and no file. */
const SCHEME = /^[a-z][\w+.-]+:/i;

/** The first folder or file that is written in another case than it has on disk. */
function misspeltPart(written: string, target: string): string | undefined {
  const onDisk = target.split(path.sep);
  const index = written.split(path.sep).findIndex((part, at) => {
    const actual = onDisk[at]?.slice(0, part.length);
    return actual !== part && actual?.toLowerCase() === part.toLowerCase();
  });
  return index === -1 ? undefined : onDisk.slice(0, index + 1).join(path.sep);
}

export default defineProjectRule({
  name: 'import/no-unresolved',
  summary: 'Finds imports that lead to no file.',
  why: 'Such an import fails when the code is built or run. The compiler says nothing about style sheets and other assets, or about JavaScript files that it does not check.',
  examples: { bad: ["import './missing.css';"], good: ["import fs from 'node:fs';"] },
  presets: { import: true },
  options: [
    option.object({
      ...moduleSystemKeys({ commonjs: false }),
      caseSensitive: option
        .boolean()
        .default(true)
        .describe('Where file names ignore case, report a relative path whose case differs from that on disk.'),
      caseSensitiveStrict: option.boolean().default(false).describe('Also compare the folders above the config.'),
    }),
  ],
  messages: {
    unresolved: '`{{name}}` leads to no file. Correct the path, or install the package.',
    wrongCase: 'On disk this is spelled `{{actual}}`, so the import fails where case counts. Spell it the same.',
  },
  collect: collectReferences,
  async check(context) {
    const { facts, options, settings, configFolder, report } = context;
    const [{ caseSensitive, caseSensitiveStrict }] = options;
    const references = chosenReferences(facts, options[0]).filter(
      ({ name, typeMark }) => typeMark !== 'statement' && !isCoreModule(name, settings) && !SCHEME.test(name),
    );
    for (const { name, range, target } of await withTargets(references, context)) {
      if (target === undefined) {
        report({ range, messageId: 'unresolved', data: { name } });
      } else if (isRelative(name) || path.isAbsolute(name)) {
        const part = misspeltPart(path.resolve(context.path, '..', name), target);
        if (part !== undefined && (caseSensitiveStrict || (caseSensitive && !isWithin(part, configFolder))))
          report({ range, messageId: 'wrongCase', data: { actual: path.basename(part) } });
      }
    }
  },
});
