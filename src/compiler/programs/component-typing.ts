import { withSlashes } from '../../base/files/paths.ts';
import type { Component } from '../../syntax/embedded/component.ts';
import { registrationOf } from '../../syntax/embedded/language.ts';
import { SourceMap } from '../../syntax/embedded/source-map.ts';
import { virtualNameOf } from '../../syntax/embedded/virtual-names.ts';
import { virtualNodeFinderIn } from '../protocol/component-pairing.ts';
import { checkerNodeOf } from '../protocol/node-pairing.ts';
import { ROOT, type NodeTable } from '../protocol/node-table.ts';
import type { Program } from '../protocol/program.ts';
import { SyntaxTree } from '../types/syntax.ts';
import { Types } from '../types/types.ts';
import type { Typing } from './front-end.ts';
import { moduleNamedAt } from './inspect.ts';

/** Also tells the component which parts of its template have no types. */
export async function typingOfComponent(
  component: Component,
  program: Program,
  table: NodeTable | undefined,
): Promise<Typing> {
  const { path, text, language, nodes } = component.file;
  if (!table) {
    const notice = 'No virtual code could be generated, so rules that need types did not run.';
    return { types: undefined, notice: component.parts.notices.length > 0 ? undefined : notice };
  }
  const map = new SourceMap(table.text);
  if (!map.isOf(text)) throw new Error('It changed while it was being linted.');
  const find = virtualNodeFinderIn(table, map, component.language.wrappersOfNames);
  const types = new Types(program, new SyntaxTree(table, withSlashes(virtualNameOf(path, language))), nodes, find);

  const { runtime } = registrationOf(path)!;
  const hasRuntime = await resolves(runtime, table, program);
  const lost = [...component.template.roots].filter(
    ([, roots]) =>
      !hasRuntime || roots.some((node) => node.type !== 'ExpressionStatement' && !checkerNodeOf(node, find)),
  );
  component.untyped = lost.map(([{ range }]) => range);
  if (!hasRuntime) return { types, unresolvedImport: runtime };
  const notice = 'Part of the template has no types, so rules that need types passed over it.';
  return { types, notice: lost.length > 0 ? notice : undefined };
}

async function resolves(module: string, table: NodeTable, program: Program): Promise<boolean> {
  const specifier = table.nodesListedAs('imports').find((index) => table.stringOf(index) === module) ?? ROOT;
  return (await moduleNamedAt(specifier, table, program)) !== undefined;
}
