import type { Type, Types } from 'tslint-ng';

/** `RegExp` itself, and no subclass of it. */
export async function isRegExpType(type: Type, types: Types): Promise<boolean> {
  return (await types.symbolOf(type))?.name === 'RegExp';
}
