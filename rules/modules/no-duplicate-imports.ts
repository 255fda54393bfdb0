import { defineRule, option, type TSESTree } from 'tslint-ng';
import { isMarkedAsType, type ModuleRequest } from '../shared/syntax/module-syntax.ts';

/** What a statement takes from its module. A default import beside braces or a namespace counts as those. */
type Form = 'default' | 'everything' | 'named' | 'namespace' | 'nothing';

interface Request {
  node: ModuleRequest;
  form: Form;
  isType: boolean;
  isExport: boolean;
}

function formOf(node: ModuleRequest): Form {
  if (node.type === 'ExportAllDeclaration') return node.exported ? 'namespace' : 'everything';
  const last = node.specifiers.at(-1);
  if (!last) return 'nothing';
  if (last.type === 'ImportDefaultSpecifier') return 'default';
  return last.type === 'ImportNamespaceSpecifier' ? 'namespace' : 'named';
}

function fitOneStatement(a: Request, b: Request): boolean {
  if (a.form === b.form || a.form === 'nothing' || b.form === 'nothing') return true;
  const has = (form: Form): boolean => a.form === form || b.form === form;
  if (has('everything')) return false;
  return !has('named') || (has('default') && !(a.isType && b.isType));
}

function isAlike(a: Request, b: Request): boolean {
  return a.form === b.form && a.isType === b.isType && a.isExport === b.isExport;
}

export default defineRule({
  name: 'no-duplicate-imports',
  summary: 'Finds several imports of one module that could be one statement.',
  why: 'With one statement for each module, a reader sees at a glance all that the file takes from it.',
  examples: {
    bad: ["import { join } from 'node:path';\nimport { resolve } from 'node:path';"],
    good: ["import { join, resolve } from 'node:path';"],
  },
  options: [
    option.object({
      includeExports: option.boolean().default(false).describe('Also count `export … from` statements.'),
      allowSeparateTypeImports: option
        .boolean()
        .default(false)
        .describe('Allow an `import type` or `export type` beside a statement for values.'),
    }),
  ],
  messages: {
    duplicate: "'{{module}}' is already {{verb}} above. Merge the two statements.",
    first: 'It is first {{verb}} here.',
  },
  visit({ options: [{ includeExports, allowSeparateTypeImports }], report }) {
    function canMerge(a: Request, b: Request): boolean {
      return (a.isType === b.isType || !allowSeparateTypeImports) && fitOneStatement(a, b);
    }

    function checkStatements({ body }: TSESTree.Program | TSESTree.TSModuleBlock): void {
      const byModule = new Map<string, Request[]>();
      for (const node of body) {
        if (!('source' in node) || !node.source) continue;
        const isExport = node.type !== 'ImportDeclaration';
        if (isExport && !includeExports) continue;
        const module = node.source.value.trim();
        const request: Request = { node, form: formOf(node), isType: isMarkedAsType(node), isExport };
        const earlier = byModule.get(module) ?? [];
        for (const verb of ['imported', 'exported']) {
          const duplicate = earlier.find(
            (other) => other.isExport === (verb === 'exported') && canMerge(request, other),
          );
          if (!duplicate) continue;
          const data = { module, verb };
          report({ node, messageId: 'duplicate', data, related: [{ node: duplicate.node, messageId: 'first', data }] });
        }
        if (!earlier.some((other) => isAlike(request, other))) byModule.set(module, [...earlier, request]);
      }
    }

    return { Program: checkStatements, TSModuleBlock: checkStatements };
  },
});
