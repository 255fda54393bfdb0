import type { Type, Types } from 'tslint-ng';

/** Whether some member of the type has a method keyed by this well-known symbol. */
export async function mayHaveSymbolMethod(type: Type, symbolName: string, types: Types): Promise<boolean> {
  return types.some(
    await types.constrained(type),
    async (member) => (await types.wellKnownPropertyOf(member, symbolName)) !== undefined,
  );
}
