import { ConfigFinder } from '../../../src/config/finder.ts';
import { Folders } from '../../../src/base/files/folders.ts';
import { draftOf } from '../../../src/compat/migrate/config-text.ts';
import { translateEslint } from '../../../src/compat/migrate/eslint/translate.ts';
import { FileFinder } from '../../../src/run/plan/files.ts';
import { project } from '../../support/project.ts';

/** Translates the first of the files for a config in `cwd`, and loads the result as it would be written. */
export async function migrated(files, cwd = '.', choices = {}) {
  const folder = project(files);
  const translation = await translateEslint(folder.at(Object.keys(files)[0]), folder.at(cwd), undefined, choices);
  const folders = new Folders();
  const configs = new ConfigFinder(
    { cwd: folder.at(cwd), config: JSON.parse(draftOf(translation.config, folder.at(cwd)).text) },
    folders,
  );
  const config = await configs.configIn(folder.at(cwd));
  const finder = new FileFinder(folder.at(cwd), folders, configs);
  const settingsOf = (file) => config.settingsFor(folder.at(file));

  /** The rules that are on. */
  function rulesOf(file) {
    const { rules } = settingsOf(file);
    return Object.keys(rules).filter((id) => rules[id].severity > 0);
  }

  async function linted(names) {
    const verdicts = await Promise.all(names.map((name) => finder.accepts(folder.at(name))));
    return names.filter((_, index) => verdicts[index]);
  }

  const runners = Object.fromEntries(translation.account.map(({ name, fate }) => [name, fate]));
  // Each translation has this key, so a test of it looks at it alone.
  const { unusedDisableComments, ...rest } = translation.config;
  return { ...translation, config: rest, unusedDisableComments, runners, settingsOf, rulesOf, linted };
}

/** The files of an installed package whose main module exports that expression. */
export function installed(name, exported = '{}', version = '1.0.0') {
  return {
    [`node_modules/${name}/package.json`]: { name, version },
    [`node_modules/${name}/index.js`]: `module.exports = ${typeof exported === 'string' ? exported : JSON.stringify(exported)};`,
  };
}

/** The source of an ESLint rule that reports each node of a type. */
export function ruleAgainst(type) {
  return `{ meta: { schema: false }, create: (context) => ({ ${type}: (node) => context.report({ node, message: 'No.' }) }) }`;
}
