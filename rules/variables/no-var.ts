import { defineRule, fixOrSuggest, type Reference, type Scope, type TSESTree, type Variable } from 'tslint-ng';
import { contains, findVariable, isFunction, isInAmbientContext, isInLoop, isStatementListParent } from 'tslint-ng/ast';
import { isInInitializerOf, loopAssigningTo } from '../shared/syntax/binding-patterns.ts';
import { getOrCreate } from '../shared/collections.ts';
import { isInOwnFunction } from '../shared/variables/references.ts';
import { keywordRange } from './shared/declaration-ranges.ts';
import { hasDirectEval } from './shared/direct-eval.ts';
import { writesOf } from '../shared/variables/writes.ts';

/** Only a `var` adds a property to `globalThis`. */
function declaresGlobal({ parent }: TSESTree.VariableDeclaration): boolean {
  return parent.type === 'TSModuleBlock' && parent.parent.kind === 'global';
}

/** What a `let` in this place would be limited to, if one can stand here. */
function blockOf(node: TSESTree.Node): TSESTree.Node | undefined {
  const parent = node.parent!;
  if (parent.type === 'ExportNamedDeclaration' || parent.type === 'SwitchCase') return parent.parent;
  const isLoopHead = parent.type === 'ForStatement' ? parent.init === node : loopAssigningTo(node) !== undefined;
  return isLoopHead || isStatementListParent(parent) ? parent : undefined;
}

function actsAsLet(variable: Variable, declaration: TSESTree.VariableDeclaration): boolean {
  const name = variable.identifiers[0]!;
  const closures = variable.references.filter((reference) => !isInOwnFunction(reference, variable));
  // Each turn of a loop gets a new `let`: without the last turn's value, and with its own closures.
  if (isInLoop(declaration) && (closures.length > 0 || !variable.references.some(({ init }) => init))) return false;
  // TypeScript lets a closure read a `var` that is never assigned, but not a `let`.
  if (closures.length > 0 && name.typeAnnotation && writesOf(variable).length === 0) return false;
  return !closures.some((reference) => mayRunEarly(reference, variable, declaration));
}

/** Whether the reference is written before the variable has its first value. */
function precedesValue({ identifier, init }: Reference, { identifiers: [name] }: Variable): boolean {
  return !init && (identifier.range[0] < name!.range[0] || isInInitializerOf(name!, identifier));
}

/** Whether a closure's reference could be reached before the declaration has run, where a `let` throws. */
function mayRunEarly(reference: Reference, variable: Variable, declaration: TSESTree.Node): boolean {
  const { parent: binding } = variable.identifiers[0]!;
  const value = binding.type === 'VariableDeclarator' ? binding.init : undefined;
  if (isFunction(value) && contains(value, reference.identifier)) return false;
  if (precedesValue(reference, variable)) return true;
  const closure = outermostClosure(reference.from, variable.scope);
  if (closure?.block.type !== 'FunctionDeclaration') return false;
  const scope = closure.upper!;
  return getOrCreate(firstHoistedUses, scope, () => firstHoistedUse(scope)) < declaration.range[1];
}

/** The outermost function around `from` that lies within `scope`'s own function. */
function outermostClosure(from: Scope, scope: Scope): Scope | undefined {
  let closure: Scope | undefined;
  for (let current = from; current.variableScope !== scope.variableScope; current = current.upper!) closure = current;
  return closure;
}

const firstHoistedUses = new WeakMap<Scope, number>();

/** The first place at which any function declaration of the scope is used, other than by one of them. */
function firstHoistedUse(scope: Scope): number {
  let first = Infinity;
  for (const { defs, references } of scope.variables) {
    if (!defs.some(({ type }) => type === 'FunctionName')) continue;
    for (const { from, identifier } of references) {
      const user = outermostClosure(from, scope);
      const isHoisted = user?.block.type === 'FunctionDeclaration' && user.upper === scope;
      if (!isHoisted) first = Math.min(first, identifier.range[0]);
    }
  }
  return first;
}

export default defineRule({
  name: 'no-var',
  summary: 'Finds `var` declarations.',
  why: 'A `var` exists in its whole function, even before its declaration, and all turns of a loop share it. `let` and `const` belong to their block, and using one too early is an error.',
  examples: {
    bad: ['var retries = 3;'],
    good: ['let retries = 3;', 'declare global {\n  var version: string;\n}'],
  },
  presets: { 'in-typescript': 'on' },
  fixable: true,
  messages: {
    usesVar: 'A `var` is not limited to its block. Use `let` or `const`.',
    useLet: 'Use `let`.',
  },
  visit({ source, scopes, report }) {
    /** Whether, as a `let`, the variable would be legal and in reach of all its references. */
    function canBeLet(variable: Variable, block: TSESTree.Node, scope: Scope): boolean {
      return (
        variable.defs.length === 1 &&
        variable.name !== 'let' &&
        variable.name !== 'arguments' &&
        findVariable(scope, variable.name) === variable &&
        variable.references.every(
          (reference) =>
            contains(block, reference.identifier) &&
            !(isInOwnFunction(reference, variable) && precedesValue(reference, variable)),
        )
      );
    }

    /** Other files or an `eval` can see these, and a `case` can be entered past its declarations. */
    function hasWiderReach(node: TSESTree.VariableDeclaration, variables: readonly Variable[]): boolean {
      return (
        node.parent.type === 'ExportNamedDeclaration' ||
        variables.some(({ references }) =>
          references.some(({ identifier }) => identifier.parent.type === 'ExportSpecifier'),
        ) ||
        node.parent.type === 'SwitchCase' ||
        variables[0]?.scope.type === 'global' ||
        isInAmbientContext(node, source) ||
        hasDirectEval(scopes.of(node).variableScope)
      );
    }

    return {
      VariableDeclaration(node) {
        if (node.kind !== 'var' || declaresGlobal(node)) return;
        const variables = scopes.declaredBy(node);
        const block = blockOf(node);
        if (!block || !variables.every((variable) => canBeLet(variable, block, scopes.of(node)))) {
          report({ node, messageId: 'usesVar' });
          return;
        }
        const isSafe = !hasWiderReach(node, variables) && variables.every((variable) => actsAsLet(variable, node));
        report({
          node,
          messageId: 'usesVar',
          ...fixOrSuggest(isSafe, {
            messageId: 'useLet',
            fix: (edit) => edit.replace(keywordRange(node, source), 'let'),
          }),
        });
      },
    };
  },
});
