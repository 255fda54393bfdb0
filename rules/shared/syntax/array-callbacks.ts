/** The methods of arrays whose callback gives a condition. */
export const ARRAY_PREDICATE_METHODS: readonly string[] = [
  'every',
  'filter',
  'find',
  'findIndex',
  'findLast',
  'findLastIndex',
  'some',
];

/** The methods of arrays that take the callback's `this` as their second argument. */
export const ARRAY_METHODS_WITH_THIS: readonly string[] = [...ARRAY_PREDICATE_METHODS, 'flatMap', 'forEach', 'map'];

/** The methods of arrays whose first argument is a callback. */
export const ARRAY_CALLBACK_METHODS: ReadonlySet<string> = new Set([
  ...ARRAY_METHODS_WITH_THIS,
  'reduce',
  'reduceRight',
  'sort',
  'toSorted',
]);
