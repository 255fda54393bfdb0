import { defineRule, option, type Definition, type Reference, type TSESTree, type Variable } from 'tslint-ng';
import { isInAmbientContext } from 'tslint-ng/ast';
import { outermostPattern } from '../shared/syntax/binding-patterns.ts';

function kindOf(definition: Definition): 'lexical' | 'property' | undefined {
  if (definition.type === 'Variable') return definition.parent.kind === 'var' ? 'property' : 'lexical';
  if (definition.type === 'ClassName') return 'lexical';
  return definition.node.type === 'FunctionDeclaration' ? 'property' : undefined;
}

export default defineRule({
  name: 'no-implicit-globals',
  summary: 'Finds globals that a script makes without saying so, and changes to read-only globals.',
  why: 'What a script declares at its top level, or assigns without declaring, is shared with every other script on the page. Wrap the code in a function, and assign to `globalThis` what is meant to be shared. An `exported` comment or a writable global allows a name.',
  examples: {
    bad: [{ code: 'total = 0;', filename: 'script.cjs' }],
    good: [{ code: 'globalThis.total = 0;', filename: 'script.cjs' }],
  },
  options: [
    option.object({
      lexicalBindings: option.boolean().default(false).describe('Also report a top-level `let`, `const` or `class`.'),
    }),
  ],
  messages: {
    property: '`{{name}}` becomes a global. Wrap it in a function or, to share it, assign it to `globalThis`.',
    lexical: '`{{name}}` can clash with the same name in another script. Wrap it in a block.',
    redeclared: '`{{name}}` is a read-only global. Choose another name.',
    leaked: '`{{name}}` is not declared, so this makes a global. Declare it.',
    assigned: '`{{name}}` is a read-only global. Assign to a variable of your own.',
  },
  visit({ source, scopes, options: [{ lexicalBindings }], report }) {
    function reportWrites(references: readonly Reference[], messageId: 'assigned' | 'leaked'): void {
      const writes = references.filter((reference) => reference.isWriteOnly() && !reference.init);
      for (const identifier of new Set(writes.map((write) => write.identifier))) {
        const node: TSESTree.Node = outermostPattern(identifier).parent!;
        report({ node, messageId, data: { name: identifier.name } });
      }
    }

    function checkVariable(variable: Variable): void {
      const { name, defs, references } = variable;
      const known = scopes.knownGlobal(name);
      if (known?.isWritable || scopes.isExportedByComment(variable)) return;
      for (const definition of defs) {
        const kind = kindOf(definition);
        if (!kind || (kind === 'lexical' && !lexicalBindings) || isInAmbientContext(definition.name, source)) continue;
        report({ node: definition.node, messageId: known?.isValue ? 'redeclared' : kind, data: { name } });
      }
      if (known?.isValue && defs.length === 0) reportWrites(references, 'assigned');
    }

    return {
      Program() {
        scopes.global.variables.forEach(checkVariable);
        // In strict code, such an assignment throws.
        reportWrites(
          scopes.global.through.filter(({ from }) => !from.isStrict),
          'leaked',
        );
      },
    };
  },
});
