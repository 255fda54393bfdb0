import { defineRule, type TSESTree } from 'tslint-ng';
import { specifierNameOf } from 'tslint-ng/ast';
import { hasOnlyTypeSpecifiers, isMarkedAsType, type ModuleRequest } from '../../shared/syntax/module-syntax.ts';
import { entryOption, mistakeIn, restrictionsOf, type Restriction } from './restrictions.ts';

type Statement = ModuleRequest | TSESTree.TSImportEqualsDeclaration;

/** The name that the other module exports. `undefined` for a namespace, which takes all names. */
function nameTakenBy(specifier: TSESTree.ExportSpecifier | TSESTree.ImportClause): string | undefined {
  if (specifier.type === 'ImportNamespaceSpecifier') return undefined;
  if (specifier.type === 'ImportDefaultSpecifier') return 'default';
  return specifierNameOf(specifier.type === 'ImportSpecifier' ? specifier.imported : specifier.local);
}

export default defineRule({
  name: 'no-restricted-imports',
  summary: 'Finds imports of the modules and names that the config restricts.',
  why: 'A project may want to keep out a heavy or retired package, or the inner files of another part. The rule checks `import`, `export … from` and `import … = require(…)`, but not `import(…)`.',
  examples: {
    bad: [
      { code: "import moment from 'moment';", options: ['moment'] },
      { code: "import { pool } from 'db/internal/pool';", options: [{ patterns: ['db/internal/*'] }] },
    ],
    good: [{ code: "import { query } from 'db';", options: [{ patterns: ['db/internal/*'] }] }],
  },
  restOptions: entryOption,
  checkOptions: (entries) => mistakeIn(entries),
  messages: {
    module: "This project does not allow imports from '{{module}}'. {{advice}}",
    name: "This project does not allow importing `{{name}}` from '{{module}}'. {{advice}}",
    everything: "`*` takes in names of '{{module}}' that this project does not allow. {{advice}}",
  },
  visit({ source, options, report }) {
    const restrictions = restrictionsOf(options);

    function apply(restriction: Restriction, node: Statement, module: string): void {
      const { coversName, allowsTypes, advice } = restriction;
      if (allowsTypes && (isMarkedAsType(node) || hasOnlyTypeSpecifiers(node))) return;
      const data = { module, advice: advice || 'Use something else.' };
      if (!coversName) return report({ node, messageId: 'module', data });
      const starData = { module, advice: advice || 'List the names that you need.' };
      if (node.type === 'ExportAllDeclaration') {
        report({ node: source.firstToken(node, '*'), messageId: 'everything', data: starData });
      }
      for (const specifier of 'specifiers' in node ? node.specifiers : []) {
        const name = nameTakenBy(specifier);
        if (name === undefined) report({ node: specifier, messageId: 'everything', data: starData });
        else if (coversName(name) && !(allowsTypes && isMarkedAsType(specifier))) {
          report({ node: specifier, messageId: 'name', data: { ...data, name } });
        }
      }
    }

    function check(node: Statement, path: TSESTree.StringLiteral | null): void {
      if (!path) return;
      const module = path.value.trim();
      for (const restriction of restrictions) if (restriction.coversModule(module)) apply(restriction, node, module);
    }

    const checkRequest = (node: ModuleRequest): void => check(node, node.source);
    return {
      ImportDeclaration: checkRequest,
      ExportAllDeclaration: checkRequest,
      ExportNamedDeclaration: checkRequest,
      TSImportEqualsDeclaration(node) {
        if (node.moduleReference.type === 'TSExternalModuleReference') check(node, node.moduleReference.expression);
      },
    };
  },
});
