import { SymbolFlags, type Declaration, type Syntax, type Types, type TypeSymbol } from 'tslint-ng';
import { someOf } from '../../shared/concurrency.ts';

const MARKED_STATEMENT = /^(?:import|export)\s+type(?:\s*[{*]|\s+(?!from\s*['"])[\p{ID_Start}$_])/u;
const STATEMENTS = new Set(['ExportDeclaration', 'ImportDeclaration', 'ImportEqualsDeclaration']);

/** Whether the name is a type, or came through an import or export with `type`. False if it does not resolve. */
export async function isOnlyType(symbol: TypeSymbol | undefined, types: Types): Promise<boolean> {
  const seen = new Set<TypeSymbol>();
  for (let step = symbol; step && !seen.has(step); step = await types.nextAlias(step)) {
    if (step.is(SymbolFlags.Value)) return false;
    if (!step.is(SymbolFlags.Alias)) return true;
    if (await someOf(step.declarations, (declaration) => isMarkedAlias(declaration, types))) return true;
    seen.add(step);
  }
  return false;
}

async function isMarkedAlias(declaration: Declaration, types: Types): Promise<boolean> {
  if (!/^(?:Namespace)?(?:Import|Export)/.test(declaration.kind)) return false;
  const alias = await types.syntaxOf(declaration);
  // Nothing but `type` can come before a specifier's first name.
  if (alias.kind.endsWith('Specifier') && alias.range[0] < alias.children[0]!.range[0]) return true;
  let statement: Syntax | undefined = alias;
  while (statement && !STATEMENTS.has(statement.kind)) statement = statement.parent;
  return statement !== undefined && MARKED_STATEMENT.test(statement.text);
}

export async function exportsValue(module: TypeSymbol, types: Types): Promise<boolean> {
  const type = await types.ofSymbol(module);
  // The list takes in what `export type *` passes on, but a look-up by name does not find that.
  const isValue = async ({ name }: TypeSymbol): Promise<boolean> => (await types.propertyOf(type, name)) !== undefined;
  const [first, ...rest] = await types.propertiesOf(type);
  if (!first) return false;
  return (await isValue(first)) || someOf(rest, isValue);
}

/** Whether the module compiles to nothing, so that loading it has no effect. A declaration file cannot tell. */
export async function isInert(module: TypeSymbol | undefined, types: Types): Promise<boolean> {
  const declaration = module?.valueDeclaration;
  if (declaration?.kind !== 'SourceFile' || /\.d\.(?:\w+\.)?[cm]?ts$/.test(declaration.file)) return false;
  return (await types.syntaxOf(declaration))
    .list('statements')
    .every(
      ({ kind, text }) =>
        kind === 'InterfaceDeclaration' || kind === 'TypeAliasDeclaration' || MARKED_STATEMENT.test(text),
    );
}
