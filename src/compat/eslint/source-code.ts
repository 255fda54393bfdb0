import type { Scope, Variable } from '@typescript-eslint/scope-manager';
import type { TSESTree } from '@typescript-eslint/types';
import { visitorKeys } from '@typescript-eslint/visitor-keys';
import { LineIndex, type Position } from '../../base/text/lines.ts';
import type { AdapterContext } from '../../rule/adapter.ts';
import { commentMethodsOf } from './comments.ts';
import { parserServicesOf } from './parser-services.ts';
import { scopeManagerOf, variableNamed } from './scopes.ts';
import { stepsOf } from './steps.ts';
import { tokenMethodsOf } from './tokens.ts';
import { completeTree } from './tree.ts';

/** The members that the adapter itself uses. None needs `this`, since plugins wrap and copy the object. */
export interface SourceCode {
  text: string;
  parserServices: object;
  getText: (node?: TSESTree.Node, before?: number, after?: number) => string;
  getLines: () => string[];
  getAllComments: () => TSESTree.Comment[];
  getAncestors: (node: TSESTree.Node) => TSESTree.Node[];
  getScope: (node: TSESTree.Node) => Scope;
  getDeclaredVariables: (node: TSESTree.Node) => readonly Variable[];
  markVariableAsUsed: (name: string, node?: TSESTree.Node) => boolean;
  [other: string]: unknown;
}

/**
 * ESLint's `SourceCode` for a file, which all rules share, since plugins key their own caches on it.
 * `running` gives the context of the rule that is running. Scopes are analysed when a rule first asks about them.
 */
export function sourceCodeOf(running: () => AdapterContext): SourceCode {
  const adapter = running();
  const { source } = adapter;
  const parserServices = parserServicesOf(running);
  const { text } = source;
  const ast = completeTree(source);
  const lines = [...source.lines];
  let scopeManager: object | undefined;
  const scopes = (): AdapterContext['scopes'] => {
    scopeManager ??= scopeManagerOf(adapter);
    return adapter.scopes;
  };
  return {
    ...tokenMethodsOf(ast),
    ...commentMethodsOf(source),
    isESTree: true,
    text,
    ast,
    lines,
    lineStartIndices: new LineIndex(text).starts,
    visitorKeys,
    get parserServices() {
      return running().classicFile ? parserServices.typed : parserServices.untyped;
    },
    traverse: () => stepsOf(ast),
    hasBOM: source.hasBom,

    getText: (node, before = 0, after = 0) =>
      node ? text.slice(Math.max(0, node.range[0] - before), node.range[1] + after) : text,
    getLines: () => lines,
    getAllComments: () => ast.comments,
    getLoc: (node: TSESTree.Node) => node.loc,
    getRange: (node: TSESTree.Node) => node.range,
    getLocFromIndex(index: number) {
      if (!(index >= 0 && index <= text.length)) throw new RangeError(`The index ${index} lies outside the file.`);
      return source.positionAt(index);
    },
    getIndexFromLoc({ line, column }: Position) {
      const offset = source.offsetAt({ line, column });
      const isInFile = column >= 0 && offset <= text.length && source.positionAt(offset).line === line;
      if (!isInFile) throw new RangeError(`The position ${line}:${column} lies outside the file.`);
      return offset;
    },
    getNodeByRangeIndex: (index: number) =>
      index >= ast.range[0] && index < ast.range[1] ? source.nodeAt(index) : null,
    getAncestors(node) {
      const ancestors: TSESTree.Node[] = [];
      for (let { parent } = node; parent; { parent } = parent) ancestors.push(parent);
      return ancestors.reverse();
    },

    get scopeManager() {
      scopes();
      return scopeManager;
    },
    getScope: (node) => scopes().of(node),
    getDeclaredVariables: (node) => scopes().declaredBy(node),
    markVariableAsUsed(name, node = ast) {
      const variable = variableNamed(name, scopes().of(node));
      if (variable) running().markAsUsed(variable);
      return variable !== undefined;
    },
    isGlobalReference(node: TSESTree.Identifier) {
      const variable = scopes().referenceOf(node)?.resolved;
      return variable?.scope.type === 'global' && variable.defs.length === 0;
    },
  };
}
