// Gives a file its tree and its types. The tree is the checker's wherever that can serve.
import { isComponent } from '../../syntax/embedded/language.ts';
import { parse } from '../../syntax/parse/parse.ts';
import type { ParsedFile } from '../../syntax/parse/parsed-file.ts';
import type { SourceType } from '../../syntax/source-kinds.ts';
import { convertTable } from '../estree/file.ts';
import { tableByDetour, withoutEarlyNumbers } from '../protocol/early-numbers.ts';
import { nodeFinderIn } from '../protocol/node-pairing.ts';
import { NodeTable } from '../protocol/node-table.ts';
import type { CheckerTree, Program } from '../protocol/program.ts';
import { SyntaxTree } from '../types/syntax.ts';
import { Types } from '../types/types.ts';
import { nodeTableOfSource } from './inspect.ts';
import type { PackedTree } from './native-parser.ts';

export interface Typing {
  /** Without them, rules that need types do not run. */
  types: Types | undefined;
  /** What has no types, as a sentence. */
  notice?: string | undefined;
  /** A module that only generated code imports, and that has no types. */
  unresolvedImport?: string;
}

export interface TypedFile {
  file: ParsedFile;
  /** Only with a Program. */
  typing?: Typing | undefined;
}

export interface FileToParse {
  path: string;
  /** Decoded, without a BOM. */
  text: string;
  /** The Program that holds this very text. Needed only if a rule needs types. */
  program?: Program | undefined;
  /** What the checker has made of the text of a file without a Program, if it was asked. */
  tree?: PackedTree | undefined;
}

/** Throws a `ParseError`. */
export async function parseAndType(input: FileToParse, sourceType: SourceType): Promise<TypedFile> {
  const { path, text, program } = input;
  if (isComponent(path)) return component(path, text, program);
  if (!program) return { file: unpacked(input, sourceType) ?? parse(path, text, sourceType) };

  if (withoutEarlyNumbers(text) !== text) return byDetour(parse(path, text, sourceType), program);

  const tree = await treeIn(program, path, text).catch((error: unknown) => {
    // A syntax error tells the user more than a checker that has failed on it.
    parse(path, text, sourceType);
    throw error;
  });
  return withTypes(convertTable(tree, path, text, sourceType) ?? parse(path, text, sourceType), tree.table, program);
}

function withTypes(file: ParsedFile, table: NodeTable, program: Program): TypedFile {
  const types = new Types(program, new SyntaxTree(table, file.path), file.nodes, nodeFinderIn(table));
  return { file, typing: { types } };
}

async function byDetour(file: ParsedFile, program: Program): Promise<TypedFile> {
  const table = await tableByDetour(file.path, file.text, program);
  const notice = 'Rules that need types did not run, since the type checker fails on the number at its start.';
  return table ? withTypes(file, table, program) : { file, typing: { types: undefined, notice } };
}

function unpacked({ path, text, tree }: FileToParse, sourceType: SourceType): ParsedFile | undefined {
  // The checker drops a second BOM, which would move all offsets.
  if (!tree || text.startsWith('\ufeff')) return undefined;
  return convertTable({ ...tree, table: new NodeTable(tree.bytes) }, path, text, sourceType);
}

async function treeIn(program: Program, path: string, text: string): Promise<CheckerTree> {
  const tree = await program.treeOf(path);
  if (!tree) throw new Error('The type checker left it out of its Program.');
  if (tree.table.text !== text.toWellFormed()) throw new Error('It changed while it was being linted.');
  return tree;
}

async function component(path: string, text: string, program: Program | undefined): Promise<TypedFile> {
  // Asked first, so that the checker works while we parse.
  const table = program && nodeTableOfSource(path, program);
  table?.catch(() => undefined);
  const file = await (await import('../../syntax/embedded/component.ts')).parseComponent(path, text);
  if (!program) return { file };
  const { typingOfComponent } = await import('./component-typing.ts');
  return { file, typing: await typingOfComponent(file.component!, program, await table) };
}
