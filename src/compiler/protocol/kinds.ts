import { SyntaxKind as NativeKind } from '#native/enums/syntaxKind.js';

/** TypeScript's name for a kind of syntax, such as `'MethodDeclaration'` or `'StaticKeyword'`. */
export type SyntaxKind = Exclude<keyof typeof NativeKind, `First${string}` | `Last${string}`>;

/** A syntax kind enum's names by number, without its `First…` and `Last…` aliases. */
export function kindNames(kinds: object): string[] {
  const names: string[] = [];
  for (const [name, value] of Object.entries(kinds)) {
    if (typeof value === 'number' && !/^(?:First|Last)[A-Z]/.test(name)) names[value] ??= name;
  }
  return names;
}

export const NATIVE_KIND_NAMES = kindNames(NativeKind) as readonly SyntaxKind[];

export function nativeKindNamed(name: string): number | undefined {
  return (NativeKind as unknown as Record<string, number | undefined>)[name];
}
