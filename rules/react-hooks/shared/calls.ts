import type { Context, TSESTree } from 'tslint-ng';
import { isMemberAccess } from 'tslint-ng/ast';
import { regexFrom } from '../../shared/options/patterns.ts';

/** The `name` of a call to `name` or `React.name`. */
export function calledNameOf(node: TSESTree.Node | null | undefined): string | undefined {
  if (node?.type !== 'CallExpression') return undefined;
  const { callee } = node;
  const isOfReact = callee.type === 'MemberExpression' && !callee.computed && isMemberAccess(callee, 'React', null);
  const name = isOfReact ? callee.property : callee;
  return name.type === 'Identifier' ? name.name : undefined;
}

/** The names of the project's own hooks that take an effect. A rule's option goes before the shared setting. */
export function additionalHooksOf(given: string | undefined, settings: Context['settings']): RegExp | undefined {
  const shared = settings['react-hooks'] as { additionalEffectHooks?: unknown } | undefined;
  const pattern = given || shared?.additionalEffectHooks;
  if (!pattern) return undefined;
  if (typeof pattern === 'string') return regexFrom(pattern);
  throw new Error('The setting "react-hooks".additionalEffectHooks must be a regular expression in a string.');
}
