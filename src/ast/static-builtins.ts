/** What `getStaticValue` may read and call. Every function here is pure, and none runs a regular expression. */

type Callable = (...args: unknown[]) => unknown;

export const STATIC_GLOBALS: ReadonlyMap<string, unknown> = new Map<string, unknown>([
  ['undefined', undefined],
  ...Object.entries({ Array, BigInt, Boolean, Infinity, JSON, Math, NaN, Number, Object, RegExp, String, Symbol }),
  ...Object.entries({ decodeURI, decodeURIComponent, encodeURI, encodeURIComponent }),
  ...Object.entries({ isFinite, isNaN, parseFloat, parseInt }),
]);

const PURE_FUNCTIONS = new Set<unknown>([
  ...[BigInt, Boolean, Number, RegExp, String, isFinite, isNaN, parseFloat, parseInt],
  ...[decodeURI, decodeURIComponent, encodeURI, encodeURIComponent],
  ...Object.getOwnPropertyNames(Math).flatMap((name) => (name === 'random' ? [] : pick(Math, name))),
  ...pick(Array, 'isArray of'),
  ...pick(Array.prototype, 'at concat includes indexOf join slice toString'),
  ...pick(BigInt.prototype, 'toString'),
  ...pick(Boolean.prototype, 'toString'),
  ...pick(JSON, 'stringify'),
  ...pick(Number, 'isFinite isInteger isNaN isSafeInteger'),
  ...pick(Number.prototype, 'toExponential toFixed toPrecision toString'),
  ...pick(Object, 'entries freeze is keys values'),
  ...pick(String, 'fromCharCode fromCodePoint'),
  ...pick(String.prototype, 'at charAt charCodeAt codePointAt concat endsWith includes indexOf padEnd padStart repeat'),
  ...pick(
    String.prototype,
    'slice startsWith substr substring toLowerCase toString toUpperCase trim trimEnd trimStart',
  ),
  ...pick(Symbol, 'for keyFor'),
]);

const BUILTIN_OBJECTS = new Set<unknown>([JSON, Math]);

export function isPureFunction(value: unknown): value is Callable {
  return typeof value === 'function' && PURE_FUNCTIONS.has(value);
}

/** Whether the value belongs to the linter's own realm, as opposed to being made from the linted code. */
export function isBuiltin(value: unknown): boolean {
  return typeof value === 'function' || BUILTIN_OBJECTS.has(value);
}

/** How much longer than its inputs a call's result can be, for the functions where an argument decides that. */
export function growthOf(fn: Callable, receiver: unknown, [first]: readonly unknown[]): number {
  if (fn === String.prototype.repeat) return String(receiver).length * Number(first) || 0;
  if (fn === String.prototype.padStart || fn === String.prototype.padEnd) return Number(first) || 0;
  if (fn === Array.prototype.join) return (receiver as unknown[]).length * String(first).length;
  return 0;
}

function pick(owner: object, names: string): unknown[] {
  return names.split(' ').map((name): unknown => Reflect.get(owner, name));
}
