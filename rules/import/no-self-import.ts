import { defineProjectRule } from 'tslint-ng';
import { implementationOf } from '../shared/project/paths.ts';
import { chosenReferences, collectReferences } from './shared/recorded-references.ts';
import { withTargets } from './shared/targets.ts';

export default defineProjectRule({
  name: 'import/no-self-import',
  summary: 'Finds modules that import themselves.',
  why: 'It is usually a slip from moving code: another file was meant.',
  examples: { bad: ["import { start } from './file';"], good: ["import { start } from './engine';"] },
  messages: { self: 'This module imports itself. Use its own names directly, or correct the path.' },
  collect: collectReferences,
  async check(context) {
    for (const { target, whole } of await withTargets(chosenReferences(context.facts), context)) {
      if (target !== undefined && [target, implementationOf(target)].includes(context.path))
        context.report({ range: whole, messageId: 'self' });
    }
  },
});
