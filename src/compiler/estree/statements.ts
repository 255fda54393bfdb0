import { child, flagsOf, has, kindOf, parentOf, Slot } from '../protocol/table-reader.ts';
import { annotated } from './annotations.ts';
import { exported } from './exported.ts';
import { is, Modifier, modifiersOf } from './modifiers.ts';
import { all, bare, convert, declineIf, each, node, nullable, required, type Converters, type Node } from './nodes.ts';
import { target } from './patterns.ts';

/** By the lowest three flags of a list of declarations. */
const VARIABLE_KINDS = ['var', 'let', 'const', undefined, 'using', undefined, 'await using'] as const;

function variables(at: number, list: number, declare: boolean): Node {
  const kind = VARIABLE_KINDS[flagsOf(list) & 7]!;
  const declarations = each(child(list, Slot.declarations), (item) => declarator(item, kind, declare));
  declineIf(declarations.length === 0);
  return node(at, { type: 'VariableDeclaration', declarations, declare, kind });
}

function declarator(at: number, kind: string, isDeclared: boolean): Node {
  const id = annotated(required(at, Slot.name), at);
  const init = nullable(at, Slot.initializer);
  const definite = has(at, Slot.exclamationToken);
  const isTyped = has(at, Slot.type);
  const isVariable = kind === 'var' || kind === 'let';
  declineIf(definite && (init !== null || !isTyped || !isVariable || isDeclared || id.type !== 'Identifier'));
  declineIf(isDeclared && init !== null && (isTyped || isVariable));
  if (isUsing(kind))
    declineIf(id.type !== 'Identifier' || (!init && kindOf(parentOf(parentOf(at))) !== 'ForOfStatement'));
  return node(at, { type: 'VariableDeclarator', definite, id, init });
}

function isUsing(kind: unknown): boolean {
  return kind === 'using' || kind === 'await using';
}

function variableStatement(at: number): Node {
  const modifiers = modifiersOf(at, Modifier.export | Modifier.declare);
  const declaration = variables(at, child(at, Slot.declarationList), is(modifiers, Modifier.declare));
  declineIf(modifiers !== 0 && isUsing(declaration['kind']));
  return exported(at, modifiers, declaration);
}

/** What stands before `in` or `of`. */
function loopVariable(loop: number): Node {
  const at = child(loop, Slot.initializer);
  if (kindOf(at) !== 'VariableDeclarationList') return target(at);
  const declaration = convert(at);
  const [only, surplus] = declaration['declarations'] as [Node, Node?];
  declineIf(surplus !== undefined || only['init'] !== null || (only['id'] as Node)['typeAnnotation'] !== undefined);
  return declaration;
}

function switchStatement(at: number): Node {
  const cases = each(child(child(at, Slot.caseBlock), Slot.clauses), (clause) =>
    node(clause, {
      type: 'SwitchCase',
      consequent: all(clause, Slot.statements),
      test: nullable(clause, Slot.expression),
    }),
  );
  declineIf(cases.filter(({ test }) => test === null).length > 1);
  return node(at, { type: 'SwitchStatement', cases, discriminant: required(at, Slot.expression) });
}

function catchClause(at: number): Node {
  const variable = child(at, Slot.variableDeclaration);
  declineIf(has(variable, Slot.initializer) || has(variable, Slot.exclamationToken));
  const param = variable === 0 ? null : annotated(required(variable, Slot.name), variable);
  return node(at, { type: 'CatchClause', body: required(at, Slot.block), param });
}

export const STATEMENTS: Converters = {
  Block: (at) => node(at, { type: 'BlockStatement', body: all(at, Slot.statements) }),
  EmptyStatement: bare('EmptyStatement'),
  DebuggerStatement: bare('DebuggerStatement'),
  ExpressionStatement: (at) =>
    node(at, { type: 'ExpressionStatement', directive: undefined, expression: required(at, Slot.expression) }),
  VariableStatement: variableStatement,
  VariableDeclarationList: (at) => variables(at, at, false),
  IfStatement: (at) =>
    node(at, {
      type: 'IfStatement',
      alternate: nullable(at, Slot.elseStatement),
      consequent: required(at, Slot.thenStatement),
      test: required(at, Slot.expression),
    }),
  SwitchStatement: switchStatement,
  WhileStatement: (at) =>
    node(at, { type: 'WhileStatement', body: required(at, Slot.statement), test: required(at, Slot.expression) }),
  DoStatement: (at) =>
    node(at, { type: 'DoWhileStatement', body: required(at, Slot.statement), test: required(at, Slot.expression) }),
  ForStatement: (at) =>
    node(at, {
      type: 'ForStatement',
      body: required(at, Slot.statement),
      init: nullable(at, Slot.initializer),
      test: nullable(at, Slot.condition),
      update: nullable(at, Slot.incrementor),
    }),
  ForInStatement: (at) =>
    node(at, {
      type: 'ForInStatement',
      body: required(at, Slot.statement),
      left: loopVariable(at),
      right: required(at, Slot.expression),
    }),
  ForOfStatement: (at) =>
    node(at, {
      type: 'ForOfStatement',
      await: has(at, Slot.awaitModifier),
      body: required(at, Slot.statement),
      left: loopVariable(at),
      right: required(at, Slot.expression),
    }),
  LabeledStatement: (at) =>
    node(at, { type: 'LabeledStatement', body: required(at, Slot.statement), label: required(at, Slot.label) }),
  BreakStatement: (at) => node(at, { type: 'BreakStatement', label: nullable(at, Slot.label) }),
  ContinueStatement: (at) => node(at, { type: 'ContinueStatement', label: nullable(at, Slot.label) }),
  ReturnStatement: (at) => node(at, { type: 'ReturnStatement', argument: nullable(at, Slot.expression) }),
  ThrowStatement: (at) => node(at, { type: 'ThrowStatement', argument: required(at, Slot.expression) }),
  TryStatement: (at) =>
    node(at, {
      type: 'TryStatement',
      block: required(at, Slot.tryBlock),
      finalizer: nullable(at, Slot.finallyBlock),
      handler: nullable(at, Slot.catchClause),
    }),
  CatchClause: catchClause,
  WithStatement: (at) =>
    node(at, { type: 'WithStatement', body: required(at, Slot.statement), object: required(at, Slot.expression) }),
};
