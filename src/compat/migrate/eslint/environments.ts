import type { Block } from './gathered-config.ts';
import { difference, union, type Scope } from './scope.ts';

/** Whether an environment of an eslintrc file names the globals of the language, which we always know. */
export function isEdition(environment: string): boolean {
  return /^(?:es\d+|builtin)$/.test(environment);
}

/** For each environment, the parts of the project in which it stays on. */
export function environmentScopes(blocks: readonly Block[]): Map<string, Scope[]> {
  const scopes = new Map<string, Scope[]>();
  for (const { scope, environments = {} } of blocks) {
    for (const [name, isOn] of Object.entries(environments)) {
      const earlier = scopes.get(name) ?? [];
      if (!isOn) {
        const remaining = earlier.map((each) => difference(each, scope));
        scopes.set(name, remaining);
      } else if (difference(scope, union(...earlier)).length > 0) {
        scopes.set(name, [...earlier, scope]);
      }
    }
  }
  return scopes;
}
