import { defineProjectRule, option, type Project } from 'tslint-ng';
import { getOrCreate } from '../../shared/collections.ts';
import { findEntries } from './entries.ts';
import { collectTraffic, type Traffic } from './facts.ts';
import { linksOfAllFiles, type Links, type Use } from './links.ts';
import { EVERYTHING } from './taken-names.ts';
import { Usage } from './usage.ts';

interface Analysis {
  links: ReadonlyMap<string, Links>;
  used: Usage;
  /** What a re-export names, used or not. */
  passedOn: Usage;
}

const analysesByProject = new WeakMap<Project, Map<string, Promise<Analysis>>>();
const linksByProject = new WeakMap<Project, Promise<Map<string, Links>>>();

async function analyse(project: Project<Traffic>, globs: readonly string[], folder: string): Promise<Analysis> {
  const [links, entries] = await Promise.all([
    getOrCreate(linksByProject, project, () => linksOfAllFiles(project)),
    findEntries(project, globs, folder),
  ]);
  const all = [...links.values()];
  const uses = [...entries.map((file): Use => [file, EVERYTHING]), ...all.flatMap((each) => each.uses)];
  const origins = all.flatMap(({ exports }) => [...exports.values()].flat()).filter(([, name]) => name !== EVERYTHING);
  return { links, used: new Usage(links, uses), passedOn: new Usage(links, origins) };
}

const EXAMPLE_FILES = { 'main.ts': "import { start } from './file';" };

export default defineProjectRule({
  name: 'no-unused-exports',
  summary: 'Finds exports that nothing imports.',
  why:
    'An export hides dead code from `no-unused-vars`, and makes readers think that other files depend on it. ' +
    'Every source file of the repository counts as an importer, linted or not.\n\n' +
    'All exports of an entry count as used. Entries are the files in `entries`, those that `package.json` names or was built from, ' +
    'config files, tests, stories, declaration files and the routes of Next. ' +
    'The rule is quiet in a package whose `package.json` leads to no source, until `entries` names a file in it, ' +
    'and in one that uses MDX or another framework with generated imports. ' +
    'It cannot follow a module name that has no fixed start, as in `import(name)`: list such modules in `entries`.',
  examples: {
    bad: [{ code: 'export function start() {}\nexport function stop() {}', files: EXAMPLE_FILES }],
    good: [{ code: 'export function start() {}', files: EXAMPLE_FILES }],
  },
  options: [
    option.object({
      entries: option
        .list(option.string())
        .default([])
        .describe("Paths or globs, from the config's folder, for further files whose exports are used from outside."),
    }),
  ],
  messages: {
    unused: 'Nothing imports `{{name}}`. Stop exporting it, or list this file in `entries`.',
    unusedDefault: 'Nothing imports the default export. Stop exporting it, or list this file in `entries`.',
    remove: 'Remove the export.',
  },
  collect: collectTraffic,
  async check({ path, facts, options: [{ entries }], configFolder, project, report }) {
    const { exports } = facts[0]!;
    if (exports.length === 0 || !/\.[cm]?[jt]sx?$/.test(path)) return;
    const analyses = getOrCreate(analysesByProject, project, () => new Map<string, Promise<Analysis>>());
    const key = JSON.stringify([entries, configFolder]);
    const { links, used, passedOn } = await getOrCreate(analyses, key, () => analyse(project, entries, configFolder));
    // Its importers are unknown if it lies outside the workspace, or git ignores it.
    if (!links.has(path)) return;
    for (const { name, range, removal } of exports) {
      if (used.has(path, name)) continue;
      // The re-export has a report of its own, and must go first.
      const canGo = removal && !passedOn.has(path, name);
      report({
        ...{ range, messageId: name === 'default' ? 'unusedDefault' : 'unused', data: { name } },
        suggestions: canGo ? [{ messageId: 'remove', fix: (edit) => edit.remove(removal) }] : [],
      });
    }
  },
});
