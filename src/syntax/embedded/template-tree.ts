import type { TSESTree } from '@typescript-eslint/types';
import type { LineIndex } from '../../base/text/lines.ts';
import type { Range } from '../../base/text/range.ts';
import { LazyLocation } from '../parse/location.ts';
import { ParseError } from '../parse/parse.ts';
import type { CodeSpan, TemplatePart } from './language.ts';
import type { SpanParser } from './span-parser.ts';

type Node = TSESTree.Node;

/**
 * Holds a template's code together with made-up nodes, as a render function would: `() => [title, open ? [] : [],
 * (item) => [item.name], () => { save(); }]`. Scopes and a node's surroundings then mean to rules what they always do.
 */
export class TemplateTree {
  /** They go after the scripts' statements. */
  readonly statements: TSESTree.ProgramStatement[];
  readonly render: Node;
  readonly madeUp = new Set<Node>();
  /** The outermost nodes that the author wrote in each span. */
  readonly roots = new Map<CodeSpan, readonly Node[]>();
  readonly #parser: SpanParser;
  readonly #lines: LineIndex;

  constructor(parts: readonly TemplatePart[], whole: Range, parser: SpanParser, lines: LineIndex) {
    this.#parser = parser;
    this.#lines = lines;
    const declarations = parts.filter(({ kind }) => kind === 'typeParameters');
    const rendered = parts.filter((part) => !declarations.includes(part));
    this.render = this.#function(whole, [], this.#list(whole, rendered));
    const expressions = [...declarations.map((part) => this.#nodeOf(part)), this.render];
    this.statements = expressions.map((each) => this.#statement(each) as TSESTree.ProgramStatement);
  }

  #nodeOf(part: TemplatePart): Node {
    if (part.kind === 'mention') {
      const name = this.#make('Identifier', part.range, { name: part.name, decorators: [], optional: false });
      return part.isWrite ? this.#assignmentTo(name, part.range) : name;
    }
    const { span } = part;
    // Wider than the span, so that a report on a made-up node can be told from one on the code.
    const range: Range = [span.range[0] - 1, span.range[1] + 1];
    switch (part.kind) {
      case 'value':
        return this.#expression(span);
      case 'condition': {
        const branches = { consequent: this.#list(range, []), alternate: this.#list(range, []) };
        return this.#make('ConditionalExpression', range, { test: this.#expression(span), ...branches });
      }
      case 'target':
        return this.#assignmentTo(this.#expression(span), range);
      case 'handler':
        return this.#function(range, [], this.#make('BlockStatement', range, { body: this.#handlerBody(span, range) }));
      case 'scope': {
        const params = this.#authored(span, this.#parser.parameters(span));
        const body = this.#list(range, part.parts);
        return this.#function(body.range, params, body);
      }
      case 'typeParameters': {
        // Scope analysis declares the parameters that it meets in a type, and here it is in the module's scope.
        const params = this.#authored(span, this.#parser.typeParameters(span));
        const typeAnnotation = this.#make('TSTypeParameterDeclaration', range, { params });
        return this.#make('TSSatisfiesExpression', range, { expression: this.#list(range, []), typeAnnotation });
      }
    }
  }

  #handlerBody(span: CodeSpan, range: Range): readonly Node[] {
    try {
      return [this.#statement(this.#expression(span), range)];
    } catch (error) {
      if (!(error instanceof ParseError)) throw error;
      return this.#authored(span, this.#parser.statements(span));
    }
  }

  #expression(span: CodeSpan): Node {
    return this.#authored(span, [this.#parser.expression(span)])[0]!;
  }

  #authored(span: CodeSpan, nodes: readonly Node[]): readonly Node[] {
    this.roots.set(span, nodes);
    return nodes;
  }

  /** Its range grows to hold its elements. */
  #list([start, end]: Range, parts: readonly TemplatePart[]): Node {
    const elements = parts.map((part) => this.#nodeOf(part));
    for (const { range } of elements) [start, end] = [Math.min(start, range[0]), Math.max(end, range[1])];
    return this.#make('ArrayExpression', [start, end], { elements });
  }

  #function(range: Range, params: readonly Node[], body: Node): Node {
    const traits = { id: null, async: false, generator: false, expression: body.type !== 'BlockStatement' };
    return this.#make('ArrowFunctionExpression', range, { params, body, ...traits });
  }

  #assignmentTo(left: Node, range: Range): Node {
    return this.#make('AssignmentExpression', range, { operator: '=', left, right: this.#list(range, []) });
  }

  #statement(expression: Node, range: Range = expression.range): Node {
    return this.#make('ExpressionStatement', range, { expression });
  }

  #make(type: `${Node['type']}`, range: Range, fields: object): Node {
    const node = { type, range, loc: new LazyLocation(range, this.#lines), ...fields } as unknown as Node;
    this.madeUp.add(node);
    return node;
  }
}
