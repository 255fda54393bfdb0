/** What `getStaticValue` may read and call. Every function here is pure, and none runs a regular expression. */

type Callable = (...args: unknown[]) => unknown;

export const STATIC_GLOBALS: ReadonlyMap<string, unknown> = new Map<string, unknown>([
  ['undefined', undefined],
  ...Object.entries({ Array, BigInt, Boolean, Infinity, JSON, Map, Math, NaN, Number, Object, RegExp, Set, String }),
  ...Object.entries({ decodeURI, decodeURIComponent, encodeURI, encodeURIComponent }),
  ...Object.entries({ Symbol, escape, isFinite, isNaN, parseFloat, parseInt, unescape }),
]);

const PURE_FUNCTIONS = new Set<unknown>([
  ...[BigInt, Boolean, Number, RegExp, String, isFinite, isNaN, parseFloat, parseInt],
  ...[decodeURI, decodeURIComponent, encodeURI, encodeURIComponent, escape, unescape],
  ...Object.getOwnPropertyNames(Math).flatMap((name) => (name === 'random' ? [] : pick(Math, name))),
  ...pick(Array, 'isArray of'),
  ...pick(Array.prototype, 'at concat flat includes indexOf join lastIndexOf slice toString'),
  ...pick(BigInt.prototype, 'toString'),
  ...pick(Boolean.prototype, 'toString'),
  ...pick(JSON, 'stringify'),
  ...pick(Map.prototype, 'get has'),
  ...pick(Number, 'isFinite isInteger isNaN isSafeInteger'),
  ...pick(Number.prototype, 'toExponential toFixed toPrecision toString'),
  ...pick(Object, 'entries freeze is keys preventExtensions seal values'),
  ...pick(Set.prototype, 'has'),
  ...pick(String, 'fromCharCode fromCodePoint'),
  ...pick(String.prototype, 'at charAt charCodeAt codePointAt concat endsWith includes indexOf lastIndexOf normalize'),
  ...pick(String.prototype, 'padEnd padStart repeat slice startsWith substr substring toLowerCase toString'),
  ...pick(String.prototype, 'toUpperCase trim trimEnd trimStart'),
  ...pick(Symbol, 'for keyFor'),
]);

const COMPARE_IDENTITY = new Set<unknown>([
  ...pick(Array.prototype, 'includes indexOf lastIndexOf'),
  ...pick(Map.prototype, 'get has'),
  ...pick(Object, 'is'),
  ...pick(Set.prototype, 'has'),
]);

const SEARCHES = new Set<unknown>(pick(String.prototype, 'includes indexOf lastIndexOf'));
const COMPARISONS_PER_STEP = 100;

const BUILTIN_OBJECTS = new Set<unknown>([JSON, Math]);

export function isPureFunction(value: unknown): value is Callable {
  return typeof value === 'function' && PURE_FUNCTIONS.has(value);
}

export function isPureConstructor(value: unknown): value is new (...args: unknown[]) => object {
  return value === Map || value === RegExp || value === Set;
}

/** Whether the function tells an object from a copy of it. */
export function comparesIdentity(fn: unknown): boolean {
  return COMPARE_IDENTITY.has(fn);
}

/** Whether the value belongs to the linter's own realm, as opposed to being made from the linted code. */
export function isBuiltin(value: unknown): boolean {
  return typeof value === 'function' || BUILTIN_OBJECTS.has(value);
}

/** A bound on a call's work, for the functions where that can be far more than the size of their inputs. */
export function costOfCall(fn: unknown, receiver: unknown, args: readonly unknown[]): number {
  const [first, second] = args;
  if (fn === String.prototype.repeat) return String(receiver).length * Number(first) || 0;
  if (fn === String.prototype.padStart || fn === String.prototype.padEnd) return Number(first) || 0;
  if (fn === Array.prototype.join) return (receiver as unknown[]).length * String(first).length;
  if (SEARCHES.has(fn)) return (String(receiver).length * String(first).length) / COMPARISONS_PER_STEP;
  if (fn === String.prototype.normalize) return String(receiver).length ** 2 / COMPARISONS_PER_STEP;
  // Indentation and a list of keys both multiply the work.
  if (fn === JSON.stringify && args.length > 1) return Infinity;
  if (fn !== RegExp) return 0;
  return costOfPattern(String(first), first instanceof RegExp && second === undefined ? first.flags : String(second));
}

/** Compiling a Unicode property is slow. One of strings, which the `v` flag allows, takes milliseconds. */
function costOfPattern(pattern: string, flags: string): number {
  const properties = pattern.match(/\\p\{/giu)?.length ?? 0;
  return pattern.length + properties * (flags.includes('v') ? 25_000 : 250);
}

function pick(owner: object, names: string): unknown[] {
  return names.split(' ').map((name): unknown => Reflect.get(owner, name));
}
