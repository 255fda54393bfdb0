import type { TSESTree } from 'tslint-ng';

export function isHookName(name: string): boolean {
  return /^use(?:$|[A-Z\d])/.test(name);
}

/** The hook's name in `useTheme` or `Theme.useTheme`. With a lower-case owner, as in `jest.useFakeTimers`, it is none. */
export function hookNameOf(node: TSESTree.Node): string | undefined {
  if (node.type === 'Identifier') return isHookName(node.name) ? node.name : undefined;
  if (node.type !== 'MemberExpression' || node.computed) return undefined;
  return node.object.type === 'Identifier' && /^[A-Z]/.test(node.object.name) ? hookNameOf(node.property) : undefined;
}
