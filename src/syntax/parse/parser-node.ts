import type { TSESTree } from '@typescript-eslint/types';
import type ts from 'typescript';

export const PARSER_NODE = Symbol('parser node');

export type WithParserNode = TSESTree.Node & { [PARSER_NODE]?: ts.Node };

/** The TypeScript node that an ESTree node was made from. Wrappers such as `TSTypeAnnotation` have none. */
export function parserNodeOf(node: TSESTree.Node): ts.Node | undefined {
  return (node as WithParserNode)[PARSER_NODE];
}
