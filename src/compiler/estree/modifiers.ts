import type { SyntaxKind } from '../protocol/kinds.ts';
import { child, first, kindOf, next, Slot } from '../protocol/table-reader.ts';
import { convert, declineIf, type Node } from './nodes.ts';

export const Modifier = {
  decorator: 1 << 0,
  export: 1 << 1,
  default: 1 << 2,
  declare: 1 << 3,
  abstract: 1 << 4,
  async: 1 << 5,
  const: 1 << 6,
  public: 1 << 7,
  protected: 1 << 8,
  private: 1 << 9,
  static: 1 << 10,
  readonly: 1 << 11,
  override: 1 << 12,
  accessor: 1 << 13,
  in: 1 << 14,
  out: 1 << 15,
} as const;

export const ACCESSIBILITY: number = Modifier.public | Modifier.protected | Modifier.private;

const BY_KIND = new Map<SyntaxKind, number>([
  ['Decorator', Modifier.decorator],
  ['ExportKeyword', Modifier.export],
  ['DefaultKeyword', Modifier.default],
  ['DeclareKeyword', Modifier.declare],
  ['AbstractKeyword', Modifier.abstract],
  ['AsyncKeyword', Modifier.async],
  ['ConstKeyword', Modifier.const],
  ['PublicKeyword', Modifier.public],
  ['ProtectedKeyword', Modifier.protected],
  ['PrivateKeyword', Modifier.private],
  ['StaticKeyword', Modifier.static],
  ['ReadonlyKeyword', Modifier.readonly],
  ['OverrideKeyword', Modifier.override],
  ['AccessorKeyword', Modifier.accessor],
  ['InKeyword', Modifier.in],
  ['OutKeyword', Modifier.out],
]);

/** The node's modifiers as bits. Declines any that is not allowed, repeated, or out of place. */
export function modifiersOf(at: number, allowed: number): number {
  let seen = 0;
  for (let item = first(child(at, Slot.modifiers)); item !== 0; item = next(item)) {
    const modifier = BY_KIND.get(kindOf(item)) ?? 0;
    const keywords = seen & ~Modifier.decorator;
    declineIf(!is(allowed, modifier) || is(keywords, is(ACCESSIBILITY, modifier) ? ACCESSIBILITY : modifier));
    declineIf(modifier === Modifier.export && keywords !== 0);
    declineIf(modifier === Modifier.default && keywords !== Modifier.export);
    seen |= modifier;
  }
  return seen;
}

export function is(modifiers: number, anyOf: number): boolean {
  return (modifiers & anyOf) !== 0;
}

export function accessibilityOf(modifiers: number): 'public' | 'protected' | 'private' | undefined {
  if (is(modifiers, Modifier.public)) return 'public';
  if (is(modifiers, Modifier.protected)) return 'protected';
  return is(modifiers, Modifier.private) ? 'private' : undefined;
}

export function decoratorsOf(at: number): Node[] {
  const decorators: Node[] = [];
  for (let item = first(child(at, Slot.modifiers)); item !== 0; item = next(item)) {
    if (kindOf(item) === 'Decorator') decorators.push(convert(item));
  }
  return decorators;
}
