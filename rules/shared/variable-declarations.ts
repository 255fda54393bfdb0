import type { Definition, Range, Source, TSESTree, Variable } from 'tslint-ng';
import { isClass } from 'tslint-ng/ast';

/** The declaration that holds the definition: for a variable the whole `let a, b`, for a parameter its function. */
export function declarationOf(definition: Definition): TSESTree.Node {
  return definition.type === 'Variable' ? definition.parent : definition.node;
}

/** Whether the definition is a `using` or an `await using`. */
export function isResource(definition: Definition): boolean {
  return definition.type === 'Variable' && definition.parent.kind.endsWith('using');
}

/** Whether the definition is a `const`, a `using` or an `await using`, none of which can be assigned to. */
export function isReadOnly(definition: Definition): boolean {
  return definition.type === 'Variable' && (definition.parent.kind === 'const' || isResource(definition));
}

/** Whether the variable is the name by which a class or a function expression knows itself. */
export function isInnerName({ scope, identifiers }: Variable): boolean {
  return scope.type === 'function-expression-name' || (isClass(scope.block) && scope.block.id === identifiers[0]);
}

/** The name alone. An identifier's own range takes in its `?` and its type annotation. */
export function nameRange({ name, range }: TSESTree.Identifier | TSESTree.JSXIdentifier): Range {
  return [range[0], range[0] + name.length];
}

/** Where a `global` comment lists the name. */
export function rangeInGlobalComment(comment: TSESTree.Comment, name: string): Range {
  const [, ...entries] = comment.value.matchAll(/([^\s,:]+)(?:\s*:\s*\w+)?/gu);
  const entry = entries.find((match) => match[1] === name);
  if (!entry) return comment.range;
  const start = comment.range[0] + '/*'.length + entry.index;
  return [start, start + name.length];
}

/** The range of the declaration's `var` or `let`. */
export function keywordRange(node: TSESTree.VariableDeclaration, source: Source): Range {
  if (node.declare) return source.firstToken(node, node.kind).range;
  return [node.range[0], node.range[0] + node.kind.length];
}
