import path from 'node:path';
import { defineProjectRule } from 'tslint-ng';
import { matchesGlob } from '../../shared/options/globs.ts';
import { packageAround } from '../../shared/project/packages.ts';
import { implementationOf } from '../../shared/project/paths.ts';
import { isCoreModule, isRelative, originOf, packageNameOf } from '../shared/origins.ts';
import { chosenReferences, collectReferences } from '../shared/recorded-references.ts';
import { targetOf, withTargets } from '../shared/targets.ts';
import { extensionOptions, policyOf } from './options.ts';

const extensionOf = (name: string): string => path.extname(name).slice(1);

/** As `./a.js` for `a.ts`: the name that the file will have once it is compiled. */
function isCompiledName(written: string, actual: string): boolean {
  return /^[cm]?jsx?$/.test(written) && /^[cm]?tsx?$/.test(actual);
}

export default defineProjectRule({
  name: 'import/extensions',
  summary: 'Demands or forbids the file extension in module names.',
  why: 'Node and browsers need the extension, and bundlers do not. One style keeps the imports of a project alike.',
  examples: {
    bad: ["import './file.ts';", { code: "import './file';", options: ['always'] }],
    good: ["import './file';", { code: "import './file.js';", options: ['always'] }],
  },
  options: extensionOptions,
  messages: {
    missing: 'Name the file with its extension `.{{extension}}`.',
    missingUnknown: 'Name the file with its extension.',
    unwanted: 'Leave out the extension `.{{extension}}`.',
  },
  collect: collectReferences,
  async check(context) {
    const { settings, project, report } = context;
    const policy = policyOf(context.options[0], context.options[1]);
    const packageFolder = (await packageAround(context.path, project))?.folder ?? context.configFolder;
    for (const { name: full, range, target, typeMark } of await withTargets(chosenReferences(context.facts), context)) {
      const name = full.replace(/\?.*$/, '');
      const { action } =
        policy.overrides.find(({ pattern, patternOptions = { nocomment: true } }) =>
          matchesGlob(full, pattern, patternOptions),
        ) ?? {};
      const isBare = /^(?:\w|@[^/])/.test(name);
      const isWholePackage =
        isCoreModule(name, settings) || (!isRelative(name) && packageNameOf(name) === name && !name.startsWith('@/'));
      if (action === 'ignore' || name === '' || (isWholePackage && action !== 'enforce')) continue;

      const written = extensionOf(name);
      const actual = target === undefined ? written : extensionOf(implementationOf(target));
      const isPackage =
        action !== 'enforce' &&
        isBare &&
        (name.startsWith('@') ||
          target === undefined ||
          originOf(name, { settings }, { file: target, packageFolder }) === 'external');
      const isDemanded =
        (policy.checkTypeImports || typeMark !== 'statement') &&
        (policy.modeOf(actual) === 'always'
          ? !(policy.ignorePackages && isPackage)
          : policy.modeOf(actual) === 'ignorePackages' && !isPackage);

      const isCompiled = isCompiledName(written, actual);
      if (written === '' || (written !== actual && !isCompiled)) {
        if (isDemanded)
          report({ range, messageId: actual ? 'missing' : 'missingUnknown', data: { extension: actual } });
        continue;
      }
      // Node needs the compiled name, so it is wrong only where the options ask for the source's extension in its place.
      const isChecked = isCompiled ? isDemanded : policy.checkTypeImports || typeMark !== 'statement';
      if (!isChecked || policy.modeOf(written) !== 'never') continue;
      if (isCompiled) report({ range, messageId: 'missing', data: { extension: actual } });
      else if ((await targetOf(name.slice(0, -written.length - 1), context)) === target)
        report({ range, messageId: 'unwanted', data: { extension: written } });
    }
  },
});
