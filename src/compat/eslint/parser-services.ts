import type { TSESTree } from '@typescript-eslint/types';
import type ts from 'typescript';
import { Converter } from '#estree/convert.js';
import { walk } from '../../syntax/ast/traversal.ts';
import { classicFileOf } from '../../compiler/classic/program.ts';
import type { AdapterContext } from '../../engine/rule-run.ts';
import { parserNodeOf } from '../../syntax/parse/parser-node.ts';
import type { Source } from '../../syntax/source.ts';

interface NodeMaps {
  toClassic: Map<TSESTree.Node, ts.Node | undefined>;
  toEstree: (node: ts.Node) => TSESTree.Node | undefined;
}

/** typescript-eslint's `parserServices`. The classic Program is built when a rule first uses one of them. */
export function parserServicesOf({ source, compilerOptions }: AdapterContext): object {
  let maps: NodeMaps | undefined;
  const toClassic = (node: TSESTree.Node): ts.Node => (maps ??= mapNodes(source)).toClassic.get(node)!;
  const toEstree = (node: ts.Node): TSESTree.Node | undefined => (maps ??= mapNodes(source)).toEstree(node);
  const checker = (): ts.TypeChecker => classicFileOf(source).program.getTypeChecker();
  return {
    get program() {
      return classicFileOf(source).program;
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
function mapNodes(source: Source): NodeMaps {
  const options = { shouldPreserveNodeMaps: true, suppressDeprecatedPropertyWarnings: true };
  const converter = new Converter(classicFileOf(source).sourceFile, options);
  const twins = [...walk(converter.convertProgram())];
  const nodes = [...walk(source.ast)];
  if (twins.length !== nodes.length) throw new Error('TypeScript parsed the file otherwise than tslint-ng.');
  const byTwin = new Map(twins.map((twin, index) => [twin, nodes[index]]));
  const { tsNodeToESTreeNodeMap } = converter.getASTMaps();
  return {
    toClassic: new Map(nodes.map((node, index) => [node, parserNodeOf(twins[index]!)])),
    toEstree: (node) => byTwin.get(tsNodeToESTreeNodeMap.get(node as never)),
  };
}
