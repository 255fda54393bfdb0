import path from 'node:path';
import { defineProjectRule, fixOrSuggest, option } from 'tslint-ng';
import { relativePath } from '../shared/project/paths.ts';
import { isRelative } from './shared/origins.ts';
import { chosenReferences, collectReferences, nameRangeOf } from './shared/recorded-references.ts';
import { targetOf, withTargets } from './shared/targets.ts';

const INDEX = /\/index(?:\.[cm]?[jt]sx?)?$/;

function asRelative(way: string): string {
  const name = way.replace(/\/$/, '') || '.';
  return isRelative(name) ? name : `./${name}`;
}

export default defineProjectRule({
  name: 'import/no-useless-path-segments',
  summary: 'Finds relative paths that have a shorter spelling.',
  why: 'A detour makes a path harder to read, and one module harder to search for.',
  examples: { bad: ["import './parts/../file';"], good: ["import './file';"] },
  fixable: true,
  options: [
    option.object({
      commonjs: option.boolean().default(false).describe('Also check `require()`.'),
      noUselessIndex: option.boolean().default(false).describe('Also report a final `/index`.'),
    }),
  ],
  messages: { useless: 'This path has needless parts. Write `{{shorter}}`.', shorten: 'Write `{{shorter}}`.' },
  collect: collectReferences,
  async check(context) {
    const [{ commonjs, noUselessIndex }] = context.options;
    const folder = path.dirname(context.path);
    const references = chosenReferences(context.facts, { commonjs }).filter(({ name }) => isRelative(name));
    for (const reference of await withTargets(references, context)) {
      const { name, range, target } = reference;
      const tidy = asRelative(path.posix.normalize(name));
      const direct = target === undefined ? tidy : asRelative(relativePath(folder, path.resolve(folder, name)));
      const asFolder = noUselessIndex && INDEX.test(direct) ? direct.replace(INDEX, '') : undefined;
      const spellings = [...(asFolder === undefined ? [] : [asFolder, `${asFolder}/`]), direct, tidy];
      for (const shorter of spellings.filter((each) => each.length < name.length)) {
        if ((await targetOf(shorter, context)) !== target) continue;
        // Node's own loader finds no folder's index, so a name with an extension may have to stay.
        const isSame = target !== undefined && (!INDEX.test(name) || INDEX.test(shorter) || name.endsWith('/index'));
        const data = { shorter };
        context.report({
          ...{ range, messageId: 'useless', data },
          ...fixOrSuggest(isSame, {
            ...{ messageId: 'shorten', data },
            fix: (edit) => edit.replace(nameRangeOf(reference), shorter.replace(/['"\\]/g, '\\$&')),
          }),
        });
        break;
      }
    }
  },
});
