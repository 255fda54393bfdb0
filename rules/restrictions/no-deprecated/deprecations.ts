import { perType, TypeFlags } from 'tslint-ng';
import type { Declaration, Syntax, SyntaxKind, TSESTree, Type, Types, TypeSymbol } from 'tslint-ng';
import { getOrCreate } from '../../shared/collections.ts';
import { everyOf } from '../../shared/concurrency.ts';
import { declarationsUsedAs, type Meaning } from './meanings.ts';

/** The text of a `@deprecated` tag, which may be empty, or `undefined` if there is no tag. */
export type Deprecation = string | undefined;
export type MaybeSymbol = TypeSymbol | undefined;

const TAG = /(?<=[\s*])@deprecated(?![\w-])([^]*?)(?=\s@\w|\*\/$)/u;

const SIGNATURE_KINDS: ReadonlySet<SyntaxKind> = new Set([
  'FunctionDeclaration',
  'MethodDeclaration',
  'MethodSignature',
]);

const MEMBER_KINDS: ReadonlySet<SyntaxKind> = new Set([
  'GetAccessor',
  'MethodDeclaration',
  'MethodSignature',
  'PropertyDeclaration',
  'PropertySignature',
  'SetAccessor',
]);

/** The nodes whose doc comment also describes the function or variable that they start with or hold. */
const DOC_HOLDERS: ReadonlySet<SyntaxKind> = new Set([
  'ExportAssignment',
  'PropertyAssignment',
  'PropertyDeclaration',
  'VariableDeclaration',
  'VariableDeclarationList',
]);

const byNode = new WeakMap<Syntax, Deprecation>();
const byMember = new WeakMap<Syntax, Promise<Deprecation>>();
const bySymbol = new WeakMap<TypeSymbol, Promise<Deprecation>>();

function readDocs(node: Syntax): Deprecation {
  const reason = TAG.exec(node.docComments.at(-1) ?? '')?.[1]?.replace(/^\s*\*/gmu, '');
  const { parent } = node;
  if (reason !== undefined || !parent || !DOC_HOLDERS.has(parent.kind)) return reason;
  return parent.kind === 'VariableDeclarationList' && parent.children[0] !== node ? undefined : readDocs(parent);
}

/** The checker gives tags by symbol, which merges all overloads, so one overload's are read from its comment. */
async function ofDeclaration(declaration: Declaration | undefined, types: Types): Promise<Deprecation> {
  if (!declaration) return undefined;
  const node = await types.syntaxOf(declaration);
  if (!byNode.has(node)) byNode.set(node, readDocs(node));
  return byNode.get(node);
}

/** The members that a member of a class or interface overrides or implements. */
async function overriddenBy({ name, declarations: [first] }: TypeSymbol, types: Types): Promise<MaybeSymbol[]> {
  if (!first || !MEMBER_KINDS.has(first.kind)) return [];
  const member = await types.syntaxOf(first);
  const bases = member.parent!.list('heritageClauses').flatMap((clause) => clause.list('types'));
  const owners = bases.flatMap((base) =>
    member.hasModifier('StaticKeyword') ? (base.child('expression') ?? []) : base,
  );
  return Promise.all(owners.map(async (owner) => types.propertyOf(await types.of(owner), name)));
}

async function holdsForEveryOverload({ declarations }: TypeSymbol, types: Types): Promise<boolean> {
  if (declarations.length < 2 || !declarations.every(({ kind }) => SIGNATURE_KINDS.has(kind))) return true;
  return everyOf(declarations, async (declaration) => (await ofDeclaration(declaration, types)) !== undefined);
}

async function isBareMember({ declarations }: TypeSymbol, types: Types): Promise<boolean> {
  if (!declarations.every(({ kind }) => MEMBER_KINDS.has(kind))) return false;
  const members = await Promise.all(declarations.map((declaration) => types.syntaxOf(declaration)));
  return members.every(({ docComments }) => docComments.length === 0);
}

async function findForSymbol(start: TypeSymbol, types: Types): Promise<Deprecation> {
  // Iterating a set visits what is added meanwhile, and a cycle adds nothing.
  const symbols = new Set<MaybeSymbol>([start]);
  for (const symbol of symbols) {
    if (!symbol) continue;
    const tags = (await isBareMember(symbol, types)) ? [] : await types.docTagsOf(symbol);
    const tag = tags.find(({ name }) => name === 'deprecated');
    if (tag) return (await holdsForEveryOverload(symbol, types)) ? tag.text : undefined;
    symbols.add(await types.nextAlias(symbol));
    // A member with no tags of its own inherits them.
    if (tags.length === 0) for (const base of await overriddenBy(symbol, types)) symbols.add(base);
  }
  return undefined;
}

/** Each instance of a generic type has symbols of its own for the same members. */
async function findOncePerMember(symbol: TypeSymbol, types: Types): Promise<Deprecation> {
  const { declarations } = symbol;
  const areMembers = declarations.every(({ kind }) => MEMBER_KINDS.has(kind) || kind === 'PropertyAssignment');
  const members = areMembers ? await Promise.all(declarations.map((each) => types.syntaxOf(each))) : [];
  const owner = members[0]?.parent;
  // A member of a union or an intersection has the declarations of several owners.
  if (!owner || members.some(({ parent }) => parent !== owner)) return findForSymbol(symbol, types);
  return getOrCreate(byMember, members[0]!, async () => {
    const hasDocs = members.some(({ docComments }) => docComments.length > 0);
    return hasDocs || owner.list('heritageClauses').length > 0 ? findForSymbol(symbol, types) : undefined;
  });
}

/** Follows imports, re-exports and overrides. An overloaded function is deprecated only if each of its overloads is. */
export function ofSymbol(symbol: MaybeSymbol, types: Types): Promise<Deprecation> | undefined {
  return symbol && getOrCreate(bySymbol, symbol, () => findOncePerMember(symbol, types));
}

/** As `ofSymbol`, but a tag on a declaration that this kind of use does not need counts for nothing. */
export async function ofUse(symbol: MaybeSymbol, meaning: () => Meaning, types: Types): Promise<Deprecation> {
  const deprecation = await ofSymbol(symbol, types);
  if (!symbol || deprecation === undefined) return undefined;
  const target = await types.resolveAlias(symbol);
  const { declarations } = target;
  const used = declarationsUsedAs(meaning(), declarations);
  // An import or an export on the way may have a tag of its own.
  if (used.length === declarations.length || deprecation !== (await ofSymbol(target, types))) return deprecation;
  const tags = await Promise.all(declarations.map((declaration) => ofDeclaration(declaration, types)));
  const isInherited = tags.every((tag) => tag === undefined);
  return isInherited
    ? deprecation
    : tags.find((tag, index) => tag !== undefined && used.includes(declarations[index]!));
}

export async function propertyOf(type: Type, name: string, types: Types): Promise<MaybeSymbol> {
  const isNullable = type.is(TypeFlags.Union) && (await types.includes(type, TypeFlags.Nullable));
  return types.propertyOf(isNullable ? await types.nonNullable(type) : type, name);
}

function deprecatedSignatureFinder(
  kind: 'callSignaturesOf' | 'constructSignaturesOf',
): (type: Type, types: Types) => Promise<boolean> {
  const hasOne = perType(async (type, types): Promise<boolean> => {
    if (type.is(TypeFlags.Union)) return types.some(type, (member) => hasOne(member, types));
    const deprecations = (await types[kind](type)).map(({ declaration }) => ofDeclaration(declaration, types));
    return (await Promise.all(deprecations)).some((deprecation) => deprecation !== undefined);
  });
  return hasOne;
}

const hasDeprecatedCall = deprecatedSignatureFinder('callSignaturesOf');
const hasDeprecatedConstructor = deprecatedSignatureFinder('constructSignaturesOf');

/** For the overload that the call resolves to. Resolving is costly, so the callee's type must first give cause. */
export async function ofCall(call: TSESTree.Node, callee: TSESTree.Node, types: Types): Promise<Deprecation> {
  const type = await types.of(callee);
  const mayConstruct = call.type === 'NewExpression' || call.type === 'JSXOpeningElement' || callee.type === 'Super';
  const hasCause =
    (await hasDeprecatedCall(type, types)) || (mayConstruct && (await hasDeprecatedConstructor(type, types)));
  return hasCause ? ofDeclaration((await types.resolvedSignatureOf(call)).declaration, types) : undefined;
}
