import path from 'node:path';
import { defineProjectRule, option } from 'tslint-ng';
import { namedPackageAround } from '../shared/project/packages.ts';
import { isWithin, relativePath } from '../shared/project/paths.ts';
import { moduleSystemKeys } from './shared/module-systems-option.ts';
import { isRelative } from './shared/origins.ts';
import { chosenReferences, collectReferences, nameRangeOf } from './shared/recorded-references.ts';
import { withTargets } from './shared/targets.ts';

const PACKAGES = {
  'shop/package.json': '{ "name": "shop" }',
  'cart/package.json': '{ "name": "cart" }',
  'cart/index.js': '',
};

export default defineProjectRule({
  name: 'import/no-relative-packages',
  summary: 'Finds relative paths into another package.',
  why: 'The path holds only in this checkout, and passes by what the other package declares as its exports. Import it by its name.',
  examples: {
    bad: [{ code: "import '../cart/index.js';", filename: 'shop/file.ts', files: PACKAGES }],
    good: [{ code: "import 'cart';", filename: 'shop/file.ts', files: PACKAGES }],
  },
  options: [option.object(moduleSystemKeys({ commonjs: false }))],
  messages: {
    relative: 'This path leads into another package. Import it as `{{byName}}`.',
    useName: 'Import `{{byName}}`.',
  },
  collect: collectReferences,
  async check(context) {
    const { facts, options, project, report } = context;
    const references = chosenReferences(facts, options[0]).filter(({ name }) => isRelative(name));
    const own = await namedPackageAround(context.path, project);
    for (const reference of own ? await withTargets(references, context) : []) {
      const other = reference.target === undefined ? undefined : await namedPackageAround(reference.target, project);
      if (!other || other.name === own!.name) continue;
      const written = path.resolve(context.path, '..', reference.name);
      const inner = relativePath(other.folder, isWithin(other.folder, written) ? written : reference.target!);
      const data = { byName: path.posix.join(other.name!, inner) };
      // No fix: the name may lead to a built or a published copy, or to nothing.
      report({
        ...{ range: reference.range, messageId: 'relative', data },
        suggestions: [{ messageId: 'useName', data, fix: (edit) => edit.replace(nameRangeOf(reference), data.byName) }],
      });
    }
  },
});
