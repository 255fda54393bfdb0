import { defineRule, option, type Edit, type Editor, type Scopes, type TSESTree } from 'tslint-ng';
import { findVariable, getPropertyName, isMutated } from 'tslint-ng/ast';
import { addToGroup } from '../shared/collections.ts';
import { matchesGlob } from '../shared/options/globs.ts';

/** Names that a module may export, and that no variable can have. */
const RESERVED =
  /^(?:arguments|await|break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|eval|export|extends|false|finally|for|function|if|implements|import|in|instanceof|interface|let|new|null|package|private|protected|public|return|static|super|switch|this|throw|true|try|typeof|var|void|while|with|yield)$/;

/** The accesses by member name, or `undefined` if the namespace has any other use. */
function accessesOf(node: TSESTree.ImportNamespaceSpecifier, scopes: Scopes): Map<string, TSESTree.Node[]> | undefined {
  const accesses = new Map<string, TSESTree.Node[]>();
  for (const { identifier } of scopes.declaredBy(node)[0]!.references) {
    const { parent } = identifier;
    if (parent.type !== 'MemberExpression' || parent.object !== identifier || isMutated(parent)) return undefined;
    const name = getPropertyName(parent);
    if (name === null || !/^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name)) return undefined;
    addToGroup(accesses, name, parent);
  }
  return accesses;
}

function importByName(node: TSESTree.ImportNamespaceSpecifier, edit: Editor, scopes: Scopes): Edit[] | undefined {
  const accesses = accessesOf(node, scopes);
  if (!accesses?.size) return undefined;
  const taken = new Set(scopes.global.through.map(({ identifier }) => identifier.name));
  const specifiers: string[] = [];
  const edits = [...accesses].flatMap(([name, uses]) => {
    const isFree = (local: string): boolean =>
      !taken.has(local) && !RESERVED.test(local) && uses.every((use) => !findVariable(scopes.of(use), local));
    let local = name;
    for (let attempt = 0; !isFree(local); attempt++)
      local = `${node.local.name}_${name}${attempt ? `_${attempt}` : ''}`;
    taken.add(local);
    specifiers.push(local === name ? name : `${name} as ${local}`);
    return uses.map((use) => edit.replace(use, local));
  });
  return [edit.replace(node, `{ ${specifiers.join(', ')} }`), ...edits];
}

export default defineRule({
  name: 'import/no-namespace',
  summary: 'Finds `import * as` imports.',
  why: 'Named imports show at the top of the file what it takes from a module, and a misspelt one fails at once.',
  examples: {
    bad: ["import * as cart from './cart';\ncart.total();"],
    good: ["import { total } from './cart';\ntotal();"],
  },
  options: [
    option.object({
      ignore: option
        .list(option.string())
        .default([])
        .describe('Globs for modules to allow. One with no `/` is matched against the last part of the name.'),
    }),
  ],
  messages: {
    namespace: 'Import the names that you need, in place of the whole module.',
    byName: 'Import the members that are used.',
  },
  visit: ({ scopes, options: [{ ignore }], report }) => ({
    ImportNamespaceSpecifier(node) {
      if (ignore.some((glob) => matchesGlob(node.parent.source.value, glob, { matchBase: true }))) return;
      // No fix: a call loses its `this`, and a missing export stops the module from loading.
      report({
        node,
        messageId: 'namespace',
        suggestions: [{ messageId: 'byName', fix: (edit) => importByName(node, edit, scopes) }],
      });
    },
  }),
});
