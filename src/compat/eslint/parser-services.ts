import type { TSESTree } from '@typescript-eslint/types';
import type ts from 'typescript';
import { Converter } from '#estree/convert.js';
import { memoized } from '../../base/memoized.ts';
import type { ClassicFile } from '../../compiler/classic/program.ts';
import { parseAlone } from '../../compiler/classic/typescript.ts';
import type { AdapterContext } from '../../rule/adapter.ts';
import { walk } from '../../syntax/ast/traversal.ts';
import { isComponent } from '../../syntax/embedded/language.ts';
import { parserNodeOf } from '../../syntax/parse/parser-node.ts';
import type { Source } from '../../syntax/source.ts';

interface NodeMaps {
  toClassic: Map<TSESTree.Node, ts.Node | undefined>;
  toEstree: (node: ts.Node) => TSESTree.Node | undefined;
}

/**
 * typescript-eslint's `parserServices`, for plugins with types and for those without. Each tree and the classic Program
 * are built when a rule first uses them. `running` gives the context of the rule that is running.
 */
export function parserServicesOf(running: () => AdapterContext): { typed: object; untyped: object } {
  const { source, compilerOptions } = running();
  const classicFile = (): ClassicFile => running().classicFile!();
  const checker = (): ts.TypeChecker => classicFile().program.getTypeChecker();
  const mapsByTree = new Map<ts.SourceFile, NodeMaps>();
  const maps = (): NodeMaps => memoized(mapsByTree, classicFile().sourceFile, (tree) => mapNodes(source, tree));
  const toClassic = (node: TSESTree.Node): ts.Node => maps().toClassic.get(node)!;
  let alone: NodeMaps | undefined;
  const common = {
    emitDecoratorMetadata: compilerOptions['emitDecoratorMetadata'] ?? false,
    experimentalDecorators: compilerOptions['experimentalDecorators'] ?? false,
    isolatedDeclarations: compilerOptions['isolatedDeclarations'] ?? false,
  };
  // Without a project, typescript-eslint's parser still gives the maps. ESLint's own parser gives nothing.
  const hasMaps = source.isTypeScript && !isComponent(source.path);
  const mapsAlone = (): NodeMaps => (alone ??= mapNodes(source, parseAlone(source.path, source.text)));
  return {
    untyped: hasMaps ? { ...common, program: null, ...mapServicesOf(mapsAlone) } : {},
    typed: {
      ...common,
      ...mapServicesOf(maps),
      get program() {
        return classicFile().program;
      },
      getTypeAtLocation: (node: TSESTree.Node) => checker().getTypeAtLocation(toClassic(node)),
      getSymbolAtLocation: (node: TSESTree.Node) => checker().getSymbolAtLocation(toClassic(node)),
      getContextualType: (node: TSESTree.Node) => checker().getContextualType(toClassic(node) as ts.Expression),
      getResolvedSignature: (node: TSESTree.Node) =>
        checker().getResolvedSignature(toClassic(node) as ts.CallExpression),
      getTypeFromTypeNode: (node: TSESTree.Node) => checker().getTypeFromTypeNode(toClassic(node) as ts.TypeNode),
      getTypeOfSymbolAtLocation: (symbol: ts.Symbol, node: TSESTree.Node) =>
        checker().getTypeOfSymbolAtLocation(symbol, toClassic(node)),
    },
  };
}

function mapServicesOf(maps: () => NodeMaps): object {
  const toClassic = (node: TSESTree.Node): ts.Node | undefined => maps().toClassic.get(node);
  const toEstree = (node: ts.Node): TSESTree.Node | undefined => maps().toEstree(node);
  return {
    esTreeNodeToTSNodeMap: { get: toClassic, has: (node: TSESTree.Node) => Boolean(toClassic(node)) },
    tsNodeToESTreeNodeMap: { get: toEstree, has: (node: ts.Node) => Boolean(toEstree(node)) },
  };
}

/** The Program has a tree of its own. Converted, it has the shape of ours, so the two pair up node by node. */
function mapNodes(source: Source, sourceFile: ts.SourceFile): NodeMaps {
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
