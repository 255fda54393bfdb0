import { SymbolFlags, TypeFlags } from 'tslint-ng';
import type { Edit, Source, TSESTree, Type, Types, TypeSymbol } from 'tslint-ng';
import { requiresQuotes } from '../../shared/edits/key-quotes.ts';

/** For each type, an expression that has its one value. In alphabetical order, as that of a union is arbitrary. */
export async function caseLabels(missing: readonly Type[], types: Types): Promise<string[]> {
  const labels = new Set(await Promise.all(missing.map((type) => labelOf(type, types))));
  // An enum's quoted members come before its others.
  return [...labels].sort((a, b) => a.replace("['", ' ').localeCompare(b.replace("['", ' '), 'en'));
}

async function labelOf(type: Type, types: Types): Promise<string> {
  const symbol = type.is(TypeFlags.EnumLiteral | TypeFlags.UniqueESSymbol) ? await types.symbolOf(type) : undefined;
  if (symbol) return qualifiedName(symbol, types);
  return typeof type.value === 'string' ? JSON.stringify(type.value) : types.textOf(type);
}

async function qualifiedName(symbol: TypeSymbol, types: Types): Promise<string> {
  const { name } = symbol;
  const owner = await types.ownerOf(symbol);
  if (owner?.name === 'SymbolConstructor') return `Symbol.${name}`;
  // The name of a module is its path in quotes.
  if (!owner?.is(SymbolFlags.Namespace | SymbolFlags.Class) || owner.name.startsWith('"')) return name;
  return (await qualifiedName(owner, types)) + (requiresQuotes(name) ? `[${quoted(name)}]` : `.${name}`);
}

function quoted(text: string): string {
  return `'${text.replace(/['\\]/g, '\\$&').replaceAll('\n', '\\n').replaceAll('\r', '\\r')}'`;
}

export function caseClause(label: string): string {
  return `case ${label}: { throw new Error(${quoted(`Not implemented yet: ${label} case`)}) }`;
}

export const DEFAULT_CLAUSE = "default: { throw new Error('default case') }";

/** Adds clauses before the default, or else at the end. */
export function addClauses(
  node: TSESTree.SwitchStatement,
  clauses: readonly string[],
  fallback: TSESTree.Comment | TSESTree.SwitchCase | undefined,
  source: Source,
): Edit {
  const last = node.cases.at(-1);
  const newLine = `\n${source.indentOf(fallback ?? last ?? node)}`;
  const insertAt = (offset: number, text: string): Edit => ({ range: [offset, offset], text });
  if (fallback) return insertAt(fallback.range[0], clauses.join(newLine) + newLine);
  if (last) return insertAt(last.range[1], newLine + clauses.join(newLine));
  const [, start] = source.tokenAfter(node.discriminant, '{').range;
  const closesOnSameLine = !source.textOf([start, node.range[1]]).includes('\n');
  return insertAt(start, newLine + clauses.join(newLine) + (closesOnSameLine ? newLine : ''));
}
