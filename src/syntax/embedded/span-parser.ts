import type { TSESTree } from '@typescript-eslint/types';
import ts from 'typescript';
import type { LineIndex } from '../../base/text/lines.ts';
import { convert } from '../parse/converter.ts';
import { ParseError, parseTypeScript } from '../parse/parse.ts';
import type { ScriptLanguage } from '../source-kinds.ts';
import type { CodeSpan } from './language.ts';

type Movable = { pos: number; end: number };

/**
 * Parses each span of a component by itself, and moves its nodes to where the span lies. Ranges, tokens, comments
 * and fixes then need no mapping.
 */
export class SpanParser {
  /** The component with line breaks in place of all that is no code. */
  readonly #code: string;
  readonly #language: ScriptLanguage;
  readonly #lines: LineIndex;
  /** The outermost nodes that the author wrote. */
  readonly #roots: ts.Node[] = [];

  /** `spans` are in order. */
  constructor(text: string, spans: readonly CodeSpan[], language: ScriptLanguage, lines: LineIndex) {
    let code = '';
    for (const { range, decoded } of spans) code = code.padEnd(range[0], '\n') + (decoded ?? text.slice(...range));
    this.#code = code.padEnd(text.length, '\n');
    this.#language = language;
    this.#lines = lines;
  }

  /** A tree that holds all that has been parsed. */
  wholeTree(): ts.SourceFile {
    const statements = this.#roots.toSorted((a, b) => a.pos - b.pos);
    return Object.assign(parseTypeScript('', '', 'module', this.#language), { text: this.#code, statements });
  }

  statements(span: CodeSpan): TSESTree.ProgramStatement[] {
    const tree = this.#parse(span, '', '');
    for (const statement of tree.statements) this.#roots.push(statement);
    return convert(tree, this.#lines).body;
  }

  expression(span: CodeSpan): TSESTree.Expression {
    const [wrapper, converted] = this.#wrapped(span, '(', '\n)', ts.isParenthesizedExpression);
    // Our parentheses are not the author's.
    (wrapper.expression as { parent: ts.Node }).parent = wrapper.parent;
    this.#roots.push(wrapper.expression);
    return converted;
  }

  parameters(span: CodeSpan): TSESTree.Parameter[] {
    const [wrapper, converted] = this.#wrapped(span, '(', '\n)=>0', ts.isArrowFunction);
    this.#roots.push(...wrapper.parameters);
    return (converted as TSESTree.ArrowFunctionExpression).params;
  }

  typeParameters(span: CodeSpan): TSESTree.TSTypeParameter[] {
    const [wrapper, converted] = this.#wrapped(span, '!function<', '\n>(){}', ts.isPrefixUnaryExpression);
    this.#roots.push(...((wrapper.operand as ts.FunctionExpression).typeParameters ?? []));
    const owner = (converted as TSESTree.UnaryExpression).argument as TSESTree.FunctionExpression;
    return owner.typeParameters?.params ?? [];
  }

  #wrapped<Wrapper extends ts.Node>(
    span: CodeSpan,
    before: string,
    after: string,
    isWrapper: (node: ts.Node) => node is Wrapper,
  ): [Wrapper, TSESTree.Expression] {
    const tree = this.#parse(span, before, after);
    const [statement, ...others] = tree.statements;
    // Code such as `a) + (b` parses, but not as one thing.
    if (!statement || others.length > 0 || !ts.isExpressionStatement(statement) || !isWrapper(statement.expression)) {
      throw new ParseError('Unbalanced parentheses.', span.range[0]);
    }
    return [statement.expression, (convert(tree, this.#lines).body[0] as TSESTree.ExpressionStatement).expression];
  }

  #parse({ range: [start, end] }: CodeSpan, before: string, after: string): ts.SourceFile {
    const placeOf = (offset: number): number => Math.max(start, Math.min(end, start + offset - before.length));
    const move = (node: Movable): void => {
      node.pos = placeOf(node.pos);
      node.end = placeOf(node.end);
    };
    const moveList = (list: ts.NodeArray<ts.Node>): void => {
      move(list);
      list.forEach(moveTree);
    };
    const moveTree = (node: ts.Node): void => {
      move(node);
      ts.forEachChild(node, moveTree, moveList);
    };
    try {
      const tree = parseTypeScript('', before + this.#code.slice(start, end) + after, 'module', this.#language);
      moveTree(tree);
      return Object.assign(tree, { text: this.#code });
    } catch (error) {
      throw error instanceof ParseError ? new ParseError(error.message, placeOf(error.offset)) : error;
    }
  }
}
