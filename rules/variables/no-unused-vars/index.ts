import { defineRule, fixOrSuggest, type Range, type Report, type Variable } from 'tslint-ng';
import { isStatementListParent } from 'tslint-ng/ast';
import { isInOwnFunction } from '../../shared/variables/references.ts';
import { usageOf } from '../../shared/variables/usage.ts';
import { nameRange, rangeInGlobalComment } from '../shared/declaration-ranges.ts';
import { writesOf } from '../../shared/variables/writes.ts';
import { isLeftOut, isPlaceholder, matchedPattern } from './exemptions.ts';
import { settingsOption, type Settings } from './options.ts';
import { ImportRemover, removeStatement } from './removal.ts';

export default defineRule({
  name: 'no-unused-vars',
  summary: 'Finds variables, parameters, functions, classes, types and imports that nothing uses.',
  why: 'An unused name is often left over from a change, or shows that the code uses the wrong one. Writing to a variable is no use of it, and nor is a function calling itself. A `using` variable is used by its disposal.',
  examples: {
    bad: [
      "import { readFile } from 'node:fs';",
      'export function area(width: number, height: number) {\n  return width * width;\n}',
    ],
    good: [
      'export function area(width: number, height: number) {\n  return width * height;\n}',
      'export function save() {\n  using lock = acquire();\n  write();\n}',
      { code: 'items.map((_item) => 0);', options: [{ argsIgnorePattern: '^_' }] },
    ],
  },
  presets: { recommended: true, 'js-recommended': true },
  fixable: true,
  options: [settingsOption],
  messages: {
    unused: '`{{name}}` is never used. Use it, or remove it.',
    neverRead: '`{{name}}` is given a value that nothing reads. Use it, or remove it.',
    onlyAsType: '`{{name}}` is a value that only types refer to. Write the type itself, or use the value.',
    usedButIgnored: '`{{name}}` is used, but its name matches /{{pattern}}/, which marks it as unused. Rename it.',
    removeImport: 'Remove the import of `{{name}}`.',
    removeType: 'Remove the type `{{name}}`.',
  },
  visit(context) {
    const { source, scopes, report } = context;
    const [given] = context.options;
    const settings: Settings = typeof given === 'string' ? { vars: given } : given;
    const imports = new ImportRemover(source);

    function check(variable: Variable): void {
      const { name, defs } = variable;
      if (defs[0] ? isLeftOut(variable, defs[0], settings) : !isDeclaredByComment(variable)) return;
      const usage = usageOf(variable, context);
      if (usage === 'used' && !settings.reportUsedIgnorePattern) return;
      const pattern = matchedPattern(variable, settings);
      if (usage === 'used') {
        if (pattern) report({ range: placeOf(variable), messageId: 'usedButIgnored', data: { name, pattern } });
      } else if (!pattern && !isPlaceholder(variable, settings, scopes)) {
        const unusedMessage = writesOf(variable).length > 0 ? 'neverRead' : 'unused';
        const messageId = usage === 'only-as-type' ? 'onlyAsType' : unusedMessage;
        report({ range: placeOf(variable), messageId, data: { name }, ...removalOf(variable) });
      }
    }

    function isDeclaredByComment({ scope, name }: Variable): boolean {
      return scope.type === 'global' && !!scopes.knownGlobal(name)?.comments.length;
    }

    /** The last value that the variable's own function gives it, or else its declaration. */
    function placeOf(variable: Variable): Range {
      const { name, identifiers } = variable;
      if (!identifiers[0]) return rangeInGlobalComment(scopes.knownGlobal(name)!.comments[0]!, name);
      const lastWrite = writesOf(variable).findLast((write) => isInOwnFunction(write, variable));
      return nameRange(lastWrite?.identifier ?? identifiers[0]);
    }

    function removalOf({ name, defs }: Variable): Pick<Report<'removeImport' | 'removeType'>, 'fix' | 'suggestions'> {
      const definition = defs.length === 1 ? defs[0] : undefined;
      if (definition?.type === 'ImportBinding') {
        const fix = imports.remove(definition.node);
        return fixOrSuggest(!!settings.enableAutofixRemoval?.imports, {
          messageId: 'removeImport',
          data: { name },
          fix,
        });
      }
      if (definition?.type !== 'Type' || !isStatementListParent(definition.node.parent)) return {};
      const { node } = definition;
      return { suggestions: [{ messageId: 'removeType', data: { name }, fix: () => removeStatement(node, source) }] };
    }

    return {
      // Last, since a plugin's rule may mark a variable as used at any point of the walk.
      done() {
        for (const scope of scopes.all) {
          if (scope.type !== 'global' || settings.vars !== 'local') scope.variables.forEach(check);
        }
      },
    };
  },
});
