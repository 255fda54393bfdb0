import type { TSESTree } from '@typescript-eslint/types';
import { isRegexLiteral } from './literals.ts';
import type { ScopesOrScope } from './scope-lookup.ts';
import { Evaluator } from './static-evaluator.ts';

/**
 * The value that an expression always has, or `null` if that is unknown. Says nothing of effects: `void f()` is known.
 * Given `scopes`, it follows variables that are never reassigned, and pure built-ins such as `Math.max`.
 * It never runs the linted code or a regular expression, and gives up on long work and large values.
 */
export function getStaticValue(node: TSESTree.Node, scopes?: ScopesOrScope | null): { value: unknown } | null {
  try {
    return { value: new Evaluator(scopes).evaluate(node) };
  } catch {
    return null;
  }
}

/** `getStaticValue`, converted to a string. */
export function getStringIfConstant(node: TSESTree.Node, scopes?: ScopesOrScope | null): string | null {
  // A regular expression that this Node.js cannot compile has no value.
  if (isRegexLiteral(node) && !node.value) return `/${node.regex.pattern}/${node.regex.flags}`;
  if (node.type === 'Literal') return String(node.value);
  if (node.type === 'Identifier' && !scopes) return null;
  try {
    return String(new Evaluator(scopes).evaluate(node));
  } catch {
    return null;
  }
}
