import path from 'node:path';
import { defineProjectRule, option } from 'tslint-ng';
import { matchesGlob } from '../shared/options/globs.ts';
import { namedPackageAround, namesListedIn, packageAround, packageIn } from '../shared/project/packages.ts';
import { isInstalled, relativePath } from '../shared/project/paths.ts';
import { isRelative, originOf, packageNameOf } from './shared/origins.ts';
import { chosenReferences, collectReferences } from './shared/recorded-references.ts';
import { withTargets } from './shared/targets.ts';

const OPTIONAL_LISTS = ['devDependencies', 'optionalDependencies', 'peerDependencies', 'bundledDependencies'] as const;

const allowance = (key: string) =>
  option
    .anyOf(option.boolean(), option.list(option.string()))
    .default(true)
    .describe(`Whether the packages in \`${key}\` may be imported, or globs for the files that may.`);

const FILES = {
  'package.json': '{ "dependencies": { "cart": "1" } }',
  'node_modules/cart/index.js': '',
  'node_modules/till/index.js': '',
};

export default defineProjectRule({
  name: 'import/no-extraneous-dependencies',
  summary: 'Finds imports of installed packages that `package.json` does not list.',
  why: 'Such a package is only there because something else needs it. It may be gone after the next update, or missing for those who install yours.',
  examples: { bad: [{ code: "import 'till';", files: FILES }], good: [{ code: "import 'cart';", files: FILES }] },
  options: [
    option.object({
      devDependencies: allowance('devDependencies'),
      optionalDependencies: allowance('optionalDependencies'),
      peerDependencies: allowance('peerDependencies'),
      bundledDependencies: allowance('bundledDependencies'),
      packageDir: option
        .anyOf(option.string(), option.list(option.string()))
        .default([])
        .describe("The folders whose `package.json` counts in place of the nearest, from the config's folder."),
      includeInternal: option
        .boolean()
        .default(false)
        .describe('Also check names that count as internal, such as aliases.'),
      includeTypes: option.boolean().default(false).describe('Also check imports of types.'),
    }),
  ],
  messages: {
    unlisted: '`package.json` does not list `{{name}}`. Add it to `dependencies`.',
    misplaced: '`{{name}}` is in `{{list}}`, which this file may not use. Move it to `dependencies`.',
  },
  collect: collectReferences,
  async check(context) {
    const {
      path: file,
      options: [options],
      configFolder,
      project,
      settings,
      report,
    } = context;
    const folders = [options.packageDir].flat().map((each) => path.resolve(configFolder, each));
    const own = await packageAround(file, project);
    const named = (await Promise.all(folders.map((folder) => packageIn(folder, project)))).filter((each) => !!each);
    if (folders.length > 0 && named.length === 0) throw new Error('No folder in `packageDir` has a package.json.');
    const packages = named.length > 0 ? named : own && [own];
    if (!packages) return;

    const spellings = [relativePath(configFolder, file), file.replaceAll(path.sep, '/')];
    const isAllowed = (given: boolean | readonly string[]): boolean =>
      typeof given === 'boolean'
        ? given
        : given.some((glob) => spellings.some((each) => matchesGlob(each, glob.replace(/^\.\//, ''))));
    const lists = (key: string, name: string): boolean =>
      packages.some((each) =>
        [key, key.replace('bundled', 'bundle')].some((at) => namesListedIn(each, at).includes(name)),
      );

    const references = chosenReferences(context.facts).filter(
      ({ name, typeMark }) => !isRelative(name) && (options.includeTypes || !typeMark),
    );
    for (const { name: written, target, whole, typeMark } of await withTargets(references, context)) {
      if (target === undefined) continue;
      const origin = originOf(written, { settings }, { file: target, packageFolder: own?.folder ?? configFolder });
      if (origin !== 'external' && !(origin === 'internal' && options.includeInternal)) continue;
      // An alias may lead to a package of another name, and types may come from `@types`.
      const actual = (await namedPackageAround(target, project))?.name;
      const isOwn = actual === own?.name;
      if (isOwn && !isInstalled(target) && actual !== undefined) continue;
      const countsToo = actual !== undefined && !isOwn && (typeMark ?? !actual.startsWith('@types/'));
      const name = packageNameOf(written.replace(/^.*!/, ''));
      const isIn = (key: string): boolean => lists(key, name) || (Boolean(countsToo) && lists(key, actual!));
      if (isIn('dependencies') || OPTIONAL_LISTS.some((key) => isIn(key) && isAllowed(options[key]))) continue;
      const list = OPTIONAL_LISTS.find(isIn);
      report({ range: whole, messageId: list ? 'misplaced' : 'unlisted', data: { name, list } });
    }
  },
});
