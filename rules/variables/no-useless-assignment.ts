import { defineRule, type Flow, type Reference, type Scope, type TSESTree, type Variable } from 'tslint-ng';
import { ancestorFinder, isFunction } from 'tslint-ng/ast';
import { outermostPattern } from '../shared/syntax/binding-patterns.ts';
import { addToGroup } from '../shared/collections.ts';
import { hasExportKeyword } from '../shared/variables/exports.ts';

/** The function, static block, field initializer or file that runs a scope's code. */
function ownerOf({ variableScope }: Scope): TSESTree.Node {
  return variableScope.type === 'tsModule' ? ownerOf(variableScope.upper) : variableScope.block;
}

/** The node whose evaluation stores the value. A parameter's default and the head of a `for…of` have none. */
function storeOf({ identifier }: Reference): TSESTree.Node | undefined {
  const writer = outermostPattern(identifier).parent!;
  const isStore =
    writer.type === 'AssignmentExpression' ||
    writer.type === 'UpdateExpression' ||
    (writer.type === 'VariableDeclarator' && writer.init !== null);
  if (!isStore) return undefined;
  return writer === identifier.parent ? writer : identifier;
}

/** Only a `var` can be read before its declaration, so the one value of any other variable is in use. */
function mayHaveUselessValue({ references, defs: [definition] }: Variable): boolean {
  if (!definition) return false;
  const isVar = definition.type === 'Variable' && definition.parent.kind === 'var';
  return references.some((reference) => reference.isWrite() && (isVar || !reference.init));
}

/** Other functions and modules read a variable at times that cannot be known. One never read is another rule's. */
function hasOnlyLocalReads(variable: Variable): boolean {
  const owner = ownerOf(variable.scope);
  const reads = variable.references.filter((reference) => reference.isRead());
  return (
    reads.length > 0 &&
    reads.every(({ from, identifier }) => ownerOf(from) === owner && identifier.parent.type !== 'ExportSpecifier') &&
    !hasExportKeyword(variable)
  );
}

function isTryBlock(node: TSESTree.Node): boolean {
  return node.parent?.type === 'TryStatement' && node.parent.block === node;
}

const enclosingTryBlockOrFunction = ancestorFinder((node) => isTryBlock(node) || isFunction(node));

/** Anything in a `try` block may throw, and so leave an earlier value in place. */
function isInTryBlock(identifier: TSESTree.Node): boolean {
  return enclosingTryBlockOrFunction(identifier)?.type === 'BlockStatement';
}

/** Goes against the flow, with one bit a variable that says: its value may still be read. */
function uselessWrites(variables: readonly Variable[], flow: Flow): Reference['identifier'][] {
  const reads = new Map<TSESTree.Node, bigint>();
  const stores = new Map<TSESTree.Node, { bit: bigint; identifier: Reference['identifier']; isUsed?: boolean }>();
  for (const [index, { references }] of variables.entries()) {
    const bit = 1n << BigInt(index);
    for (const reference of references) {
      const { identifier } = reference;
      if (reference.isRead()) reads.set(identifier, bit);
      const store = reference.isWrite() && storeOf(reference);
      if (store) stores.set(store, { bit, identifier });
    }
  }
  const [anyRead] = reads.keys();
  flow.graphOf(flow.rootAround(anyRead!)).backward((wanted, node) => {
    const read = reads.get(node);
    if (read) return wanted | read;
    const store = stores.get(node);
    if (!store) return wanted;
    store.isUsed ||= (wanted & store.bit) !== 0n;
    return wanted & ~store.bit;
  });
  // A store that the flow never came to is unreachable, or in another function.
  return [...stores.values()].filter(({ isUsed }) => isUsed === false).map(({ identifier }) => identifier);
}

export default defineRule({
  name: 'no-useless-assignment',
  summary: 'Finds values that are assigned to a variable and never read.',
  why: 'On every path the variable is assigned again, or goes out of use, before anything reads it. The assignment is left over, or the wrong variable is used later. Variables that another function or module reads are not checked, nor are assignments in a `try` block.',
  examples: {
    bad: ['let label = "";\nlabel = describe(job);\nprint(label);'],
    good: ['let label = "";\nif (job) label = describe(job);\nprint(label);'],
  },
  presets: { 'js-recommended': true },
  messages: { useless: 'Nothing reads the value that `{{name}}` gets here. Use it, or remove the assignment.' },
  visit: ({ scopes, flow, report }) => ({
    done() {
      const variablesByOwner = new Map<TSESTree.Node, Variable[]>();
      for (const variable of scopes.all.flatMap(({ variables }) => variables)) {
        if (!mayHaveUselessValue(variable) || !hasOnlyLocalReads(variable) || scopes.isExportedByComment(variable))
          continue;
        addToGroup(variablesByOwner, ownerOf(variable.scope), variable);
      }
      for (const variables of variablesByOwner.values()) {
        for (const node of uselessWrites(variables, flow)) {
          if (!isInTryBlock(node)) report({ node, messageId: 'useless', data: { name: node.name } });
        }
      }
    },
  }),
});
