/** Each kind of name, as messages call it. */
export const KINDS = {
  variable: 'variable',
  function: 'function',
  parameter: 'parameter',
  import: 'import',
  classProperty: 'class property',
  objectLiteralProperty: 'property',
  typeProperty: 'property',
  parameterProperty: 'parameter property',
  classMethod: 'method',
  objectLiteralMethod: 'method',
  typeMethod: 'method',
  classicAccessor: 'accessor',
  autoAccessor: 'accessor',
  enumMember: 'enum member',
  class: 'class',
  interface: 'interface',
  typeAlias: 'type alias',
  enum: 'enum',
  typeParameter: 'type parameter',
} as const;

export type Kind = keyof typeof KINDS;

const PROPERTIES = ['classProperty', 'objectLiteralProperty', 'typeProperty'] as const;
const METHODS = ['classMethod', 'objectLiteralMethod', 'typeMethod'] as const;
const ACCESSORS = ['classicAccessor', 'autoAccessor'] as const;

/** The selectors for several kinds, in the order in which they apply after a selector for the kind itself. */
const GROUPS = {
  property: PROPERTIES,
  method: METHODS,
  variableLike: ['variable', 'function', 'parameter'],
  memberLike: [...PROPERTIES, ...METHODS, ...ACCESSORS, 'parameterProperty', 'enumMember'],
  typeLike: ['class', 'interface', 'typeAlias', 'enum', 'typeParameter'],
  accessor: ACCESSORS,
  default: Object.keys(KINDS) as Kind[],
} satisfies Record<string, readonly Kind[]>;

type Group = keyof typeof GROUPS;
type Selector = Kind | Group;

export const SELECTORS = Object.keys({ ...KINDS, ...GROUPS }) as Selector[];

/** The selectors that take in a kind, in the order in which they apply. */
export function selectorsFor(kind: Kind): Selector[] {
  const groups = Object.entries(GROUPS) as [Group, readonly Kind[]][];
  return [kind, ...groups.filter(([, kinds]) => kinds.includes(kind)).map(([group]) => group)];
}

/** The kinds that an entry's `types` narrows. */
export const TYPED_KINDS: ReadonlySet<Kind> = new Set<Kind>([
  'variable',
  'parameter',
  'parameterProperty',
  ...PROPERTIES,
  ...ACCESSORS,
]);
