import type { TSESTree } from '@typescript-eslint/types';
import type ts from 'typescript';
import { Converter } from '#estree/convert.js';
import type { ClassicFile } from '../../compiler/classic/program.ts';
import type { AdapterContext } from '../../rule/adapter.ts';
import { walk } from '../../syntax/ast/traversal.ts';
import { parserNodeOf } from '../../syntax/parse/parser-node.ts';
import type { Source } from '../../syntax/source.ts';

interface NodeMaps {
  toClassic: Map<TSESTree.Node, ts.Node | undefined>;
  toEstree: (node: ts.Node) => TSESTree.Node | undefined;
}

/** typescript-eslint's `parserServices`. The classic Program is built when a rule first uses one of them. */
export function parserServicesOf({ source, compilerOptions, classicFile }: AdapterContext): object {
  if (!classicFile) return {};
  let maps: NodeMaps | undefined;
  const toClassic = (node: TSESTree.Node): ts.Node => (maps ??= mapNodes(source, classicFile())).toClassic.get(node)!;
  const toEstree = (node: ts.Node): TSESTree.Node | undefined =>
    (maps ??= mapNodes(source, classicFile())).toEstree(node);
  const checker = (): ts.TypeChecker => classicFile().program.getTypeChecker();
  return {
    get program() {
      return classicFile().program;
    },
    esTreeNodeToTSNodeMap: { get: toClassic, has: (node: TSESTree.Node) => Boolean(toClassic(node)) },
    tsNodeToESTreeNodeMap: { get: toEstree, has: (node: ts.Node) => Boolean(toEstree(node)) },
    emitDecoratorMetadata: compilerOptions['emitDecoratorMetadata'] ?? false,
    experimentalDecorators: compilerOptions['experimentalDecorators'] ?? false,
    isolatedDeclarations: compilerOptions['isolatedDeclarations'] ?? false,
    getTypeAtLocation: (node: TSESTree.Node) => checker().getTypeAtLocation(toClassic(node)),
    getSymbolAtLocation: (node: TSESTree.Node) => checker().getSymbolAtLocation(toClassic(node)),
    getContextualType: (node: TSESTree.Node) => checker().getContextualType(toClassic(node) as ts.Expression),
    getResolvedSignature: (node: TSESTree.Node) => checker().getResolvedSignature(toClassic(node) as ts.CallExpression),
    getTypeFromTypeNode: (node: TSESTree.Node) => checker().getTypeFromTypeNode(toClassic(node) as ts.TypeNode),
    getTypeOfSymbolAtLocation: (symbol: ts.Symbol, node: TSESTree.Node) =>
      checker().getTypeOfSymbolAtLocation(symbol, toClassic(node)),
  };
}

/** The Program has a tree of its own. Converted, it has the shape of ours, so the two pair up node by node. */
function mapNodes(source: Source, { sourceFile }: ClassicFile): NodeMaps {
  const options = { shouldPreserveNodeMaps: true, suppressDeprecatedPropertyWarnings: true };
  const converter = new Converter(sourceFile, options);
  const converted = [...walk(converter.convertProgram())];
  const nodes = [...walk(source.ast)];
  if (converted.length !== nodes.length) throw new Error('TypeScript parsed the file otherwise than tslint-ng.');
  const byCopy = new Map(converted.map((copy, index) => [copy, nodes[index]]));
  const { tsNodeToESTreeNodeMap } = converter.getASTMaps();
  return {
    toClassic: new Map(nodes.map((node, index) => [node, parserNodeOf(converted[index]!)])),
    toEstree: (node) => byCopy.get(tsNodeToESTreeNodeMap.get(node as never)),
  };
}
