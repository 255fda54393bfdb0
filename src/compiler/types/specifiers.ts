import path from 'node:path';
import { option, type ValueOf } from '../../base/schema/option.ts';
import { sourceOf } from '../../syntax/embedded/virtual-names.ts';
import { TypeFlags } from './flags.ts';
import type { Declaration, Type } from './model.ts';
import type { Syntax } from './syntax.ts';
import type { Traits } from './traits.ts';

const names = option.anyOf(option.string(), option.list(option.string(), 1)).required();

/** Names a type or a value: by name alone, or together with the file, package or library that declares it. */
export const specifierOption = option.anyOf(
  option.string(),
  option.object({ from: option.choice(['file']).required(), name: names, path: option.string() }),
  option.object({ from: option.choice(['lib']).required(), name: names }),
  option.object({ from: option.choice(['package']).required(), name: names, package: option.string().required() }),
);

export type Specifier = ValueOf<typeof specifierOption>;

export function specifierNames(specifier: Specifier): readonly string[] {
  return typeof specifier === 'string' ? [specifier] : [specifier.name].flat();
}

const INTRINSIC =
  TypeFlags.AnyOrUnknown |
  TypeFlags.Nullable |
  TypeFlags.Void |
  TypeFlags.Never |
  TypeFlags.NonPrimitive |
  TypeFlags.String |
  TypeFlags.Number |
  TypeFlags.BigInt |
  TypeFlags.BooleanLiteral |
  TypeFlags.ESSymbol;

export async function matchesSpecifier(
  type: Type,
  specifier: Specifier,
  types: Traits,
  root: string,
): Promise<boolean> {
  if (type.isError) return false;
  const [alias, own] = await Promise.all([types.aliasOf(type), types.symbolOf(type)]);
  const name = (alias ?? own)?.name ?? (type.is(INTRINSIC) ? await types.textOf(type) : undefined);
  if (name !== undefined && specifierNames(specifier).includes(name)) {
    if (await isDeclaredAs((alias ?? own)?.declarations ?? [], specifier, types, root)) return true;
  }
  const matches = (member: Type): Promise<boolean> => matchesSpecifier(member, specifier, types, root);
  if (type.is(TypeFlags.Union)) return types.every(type, matches);
  if (!type.is(TypeFlags.Intersection)) return false;
  return (await Promise.all((await types.intersectionMembers(type)).map(matches))).includes(true);
}

/** Whether one of the declarations is where the specifier says. `root` is the folder of the tsconfig. */
export async function isDeclaredAs(
  declarations: readonly Declaration[],
  specifier: Specifier,
  types: Traits,
  root: string,
): Promise<boolean> {
  if (typeof specifier === 'string') return true;
  // Intrinsic types such as `string` have no declaration.
  if (declarations.length === 0) return specifier.from === 'lib';
  for (const declaration of declarations) {
    const { isDefaultLibrary, packageName } = await types.originOf(declaration);
    if (specifier.from === 'lib') {
      if (isDefaultLibrary) return true;
    } else if (specifier.from === 'package') {
      if (isPackage(packageName, specifier.package)) return true;
      if (
        declaration.file.endsWith('.ts') &&
        ambientModuleOf(await types.syntaxOf(declaration)) === specifier.package
      ) {
        return true;
      }
    } else if (specifier.path !== undefined) {
      if (path.relative(path.resolve(root, specifier.path), sourceOf(declaration.file)) === '') return true;
    } else if (!isDefaultLibrary && !declaration.file.includes('/node_modules/')) {
      return true;
    }
  }
  return false;
}

function isPackage(actual: string | undefined, wanted: string): boolean {
  return actual === wanted || actual === `@types/${wanted.replace(/^@([^/]+)\//, '$1__')}`;
}

/** The name in the `declare module "…"` around a node. */
function ambientModuleOf(node: Syntax): string | undefined {
  for (let current: Syntax | undefined = node; current; current = current.parent) {
    const name = current.kind === 'ModuleDeclaration' ? current.child('name') : undefined;
    if (name?.kind === 'StringLiteral') return name.value;
  }
  return undefined;
}
