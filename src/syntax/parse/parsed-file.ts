// What a parser gives. There are two, and nothing here shows which it was: parse.ts runs typescript-estree, and
// src/compiler/estree converts the tree that the checker already has.
import type { TSESTree } from '@typescript-eslint/types';
import type { LineIndex } from '../../base/text/lines.ts';
import type { Range } from '../../base/text/range.ts';
import type { Component } from '../embedded/component.ts';
import type { ScriptLanguage, SourceType } from '../source-kinds.ts';
import type { LinkedTree } from './link.ts';

export interface ParsedFile extends LinkedTree {
  path: string;
  text: string;
  language: ScriptLanguage;
  sourceType: SourceType;
  lines: LineIndex;
  ast: TSESTree.Program;
  concrete: ConcreteSyntax;
  component?: Component;
}

/** What ESTree leaves out, and the parser's own tree can tell when a rule asks. */
export interface ConcreteSyntax {
  /** The file's text. That of a component has only the code, at the same offsets. */
  code: string;
  /** The top-level statements, each with the trivia before it. */
  statements(): { range: Range; tokenize: () => TSESTree.Token[] }[];
  /** Each pair of grouping parentheses, innermost first. */
  parenthesesAround(node: TSESTree.Node): Range[];
}
