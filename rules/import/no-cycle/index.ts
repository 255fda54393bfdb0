import path from 'node:path';
import { defineProjectRule, option, type Project } from 'tslint-ng';
import { getOrCreate } from '../../shared/collections.ts';
import { packageAround } from '../../shared/project/packages.ts';
import { relativePath } from '../../shared/project/paths.ts';
import { moduleSystemKeys } from '../shared/module-systems-option.ts';
import { originOf } from '../shared/origins.ts';
import { chosenReferences, collectReferences, type RecordedReference } from '../shared/recorded-references.ts';
import { ImportGraph } from './graph.ts';
import { shortestWay } from './shortest-way.ts';

/** A longer way is cut short, which also bounds the search for it. */
const LONGEST_WAY_SHOWN = 6;

const graphsByProject = new WeakMap<Project, Map<string, ImportGraph>>();

export default defineProjectRule({
  name: 'import/no-cycle',
  summary: 'Finds imports that lead back to their own module.',
  why: 'In a cycle, one module runs before another that it imports, and sees its exports unset. Which one depends on where the program starts. Imports that are marked with `type` make no cycle.',
  examples: {
    bad: [{ code: "import { total } from './cart';", files: { 'cart.ts': "import './file';" } }],
    good: [{ code: "import type { Cart } from './cart';", files: { 'cart.ts': "import './file';" } }],
  },
  options: [
    option.object({
      ...moduleSystemKeys({ commonjs: false }),
      maxDepth: option
        .anyOf(option.number(), option.choice(['∞']))
        .describe('Report only cycles through at most this many other modules.'),
      ignoreExternal: option.boolean().default(false).describe('Leave out imports of other packages of the workspace.'),
      allowUnsafeDynamicCyclicDependency: option.boolean().default(false).describe('An `import()` makes no cycle.'),
      disableScc: option.boolean().describe('Accepted for older configs. It has no effect.'),
    }),
  ],
  messages: { cycle: 'This import makes a cycle: {{way}}. Move what the modules share into one of its own.' },
  collect: collectReferences,
  async check({ path: file, facts, options: [options], project, settings, report }) {
    const { commonjs, amd, maxDepth, ignoreExternal, allowUnsafeDynamicCyclicDependency: allowsDynamic } = options;
    const isEdge = ({ system, typeMark, isDynamic }: RecordedReference): boolean =>
      !typeMark && !(isDynamic && allowsDynamic) && { esmodule: true, commonjs, amd }[system];
    const graphs = getOrCreate(graphsByProject, project, () => new Map<string, ImportGraph>());
    const graph = getOrCreate(graphs, String([commonjs, amd, allowsDynamic]), () => new ImportGraph(project, isEdge));
    const own = await graph.moduleAt(file);
    if (own.importers.length === 0) return;

    const packageFolder = ignoreExternal ? (await packageAround(file, project))?.folder : undefined;
    const depth = typeof maxDepth === 'number' ? maxDepth : Infinity;
    for (const reference of chosenReferences(facts, options).filter(isEdge)) {
      const target = await graph.fileBehind(reference, file);
      if (target === undefined || target === file) continue;
      const imported = await graph.moduleAt(target);
      if (imported.component !== own.component) continue;
      if (packageFolder && originOf(reference.name, { settings }, { file: target, packageFolder }) === 'external')
        continue;
      const way = shortestWay(imported, own, depth === Infinity ? LONGEST_WAY_SHOWN : depth);
      if (!way && depth !== Infinity) continue;
      const shown = way && way.length - 1 <= LONGEST_WAY_SHOWN ? [own, ...way] : [own, imported, undefined, own];
      const names = shown.map((module) => (module ? relativePath(path.dirname(file), module.path) : '…'));
      report({ range: reference.whole, messageId: 'cycle', data: { way: names.join(' → ') } });
    }
  },
});
