import { child, endOf, fullStartOf, has, kindOf, parentOf, Slot } from '../protocol/table-reader.ts';
import { annotated, annotationOf, typeParametersOf } from './annotations.ts';
import { exported } from './exported.ts';
import { ACCESSIBILITY, accessibilityOf, decoratorsOf, is, Modifier, modifiersOf } from './modifiers.ts';
import { convert, declineIf, each, node, nullable, required, type Converters, type Node } from './nodes.ts';
import { rest, withDefault } from './patterns.ts';

const MAKES_PROPERTY = ACCESSIBILITY | Modifier.readonly | Modifier.override;

/** The statements of a file, a namespace or a function, of which the first may be directives such as `'use strict'`. */
export function withDirectives(list: number): Node[] {
  const statements = each(list, convert);
  for (const statement of statements) {
    const expression = statement.type === 'ExpressionStatement' && (statement['expression'] as Node);
    const isDirective = expression && expression.type === 'Literal' && typeof expression['value'] === 'string';
    if (!isDirective || expression.range[0] !== statement.range[0]) break;
    statement['directive'] = (expression['raw'] as string).slice(1, -1);
  }
  return statements;
}

export function parametersOf(at: number): Node[] {
  return each(child(at, Slot.parameters), parameter);
}

function parameter(at: number): Node {
  const binding = bindingOf(at);
  if (!has(at, Slot.modifiers)) return binding;
  const modifiers = modifiersOf(at, modifiersForParameter(at));
  const decorators = decoratorsOf(at);
  if (!is(modifiers, MAKES_PROPERTY)) return Object.assign(binding, { decorators });
  declineIf(binding.type === 'RestElement' || kindOf(child(at, Slot.name)) !== 'Identifier');
  return node(at, {
    type: 'TSParameterProperty',
    accessibility: accessibilityOf(modifiers),
    decorators,
    override: is(modifiers, Modifier.override),
    parameter: binding,
    readonly: is(modifiers, Modifier.readonly),
    static: false,
  });
}

function modifiersForParameter(at: number): number {
  const owner = parentOf(at);
  const kind = kindOf(owner);
  if (!has(owner, Slot.body) || required(at, Slot.name)['name'] === 'this') return 0;
  const isMethod = kind === 'Constructor' || kind === 'MethodDeclaration' || kind === 'SetAccessor';
  const decorator = isMethod && kindOf(parentOf(owner)) === 'ClassDeclaration' ? Modifier.decorator : 0;
  return decorator | (kind === 'Constructor' ? MAKES_PROPERTY : 0);
}

function bindingOf(at: number): Node {
  const name = required(at, Slot.name);
  const binding = has(at, Slot.dotDotDotToken) ? rest(at, name) : name;
  const question = child(at, Slot.questionToken);
  if (question !== 0) {
    binding['optional'] = true;
    binding.range[1] = endOf(question);
  }
  annotated(binding, at);
  if (!has(at, Slot.initializer)) return binding;
  declineIf(binding !== name);
  return withDefault(at, binding, required(at, Slot.initializer), binding.range[0]);
}

function bodyOf(at: number): Node | undefined {
  const body = child(at, Slot.body);
  if (body === 0) return undefined;
  if (kindOf(body) !== 'Block') return convert(body);
  return node(body, { type: 'BlockStatement', body: withDirectives(child(body, Slot.statements)) });
}

function func(at: number, type: Node['type'], modifiers: number, body: Node | null | undefined, id: Node | null): Node {
  return node(at, {
    type,
    async: is(modifiers, Modifier.async),
    body,
    declare: is(modifiers, Modifier.declare),
    expression: false,
    generator: has(at, Slot.asteriskToken),
    id,
    params: parametersOf(at),
    returnType: annotationOf(at),
    typeParameters: typeParametersOf(at),
  });
}

/** The function in a method, an accessor or a constructor. It starts after the name. */
export function methodValue(at: number, modifiers: number): Node {
  const body = bodyOf(at) ?? null;
  const value = func(at, body ? 'FunctionExpression' : 'TSEmptyBodyFunctionExpression', modifiers, body, null);
  value.range[0] = fullStartOf(child(at, Slot.typeParameters) || child(at, Slot.parameters)) - 1;
  return value;
}

function functionDeclaration(at: number): Node {
  const modifiers = modifiersOf(at, Modifier.export | Modifier.default | Modifier.declare | Modifier.async);
  const body = bodyOf(at);
  declineIf(is(modifiers, Modifier.declare) && (body !== undefined || is(modifiers, Modifier.async)));
  declineIf(!body && has(at, Slot.asteriskToken));
  const type = body ? 'FunctionDeclaration' : 'TSDeclareFunction';
  return exported(at, modifiers, func(at, type, modifiers, body, nullable(at, Slot.name)));
}

function arrowFunction(at: number): Node {
  const body = bodyOf(at)!;
  return node(at, {
    type: 'ArrowFunctionExpression',
    async: modifiersOf(at, Modifier.async) !== 0,
    body,
    expression: body.type !== 'BlockStatement',
    generator: false,
    id: null,
    params: parametersOf(at),
    returnType: annotationOf(at),
    typeParameters: typeParametersOf(at),
  });
}

export const FUNCTIONS: Converters = {
  FunctionDeclaration: functionDeclaration,
  FunctionExpression: (at) =>
    func(at, 'FunctionExpression', modifiersOf(at, Modifier.async), bodyOf(at), nullable(at, Slot.name)),
  ArrowFunction: arrowFunction,
};
