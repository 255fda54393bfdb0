import { skipTrivia } from '../../syntax/parse/trivia.ts';
import { child, endOf, first, fullStartOf, has, kindOf, next, parentOf } from '../protocol/table-reader.ts';
import { Slot, startOf, text, variantOf } from '../protocol/table-reader.ts';
import { annotationOf, typeArgumentsOf, typeParametersOf } from './annotations.ts';
import { exported } from './exported.ts';
import { methodValue, withDirectives } from './functions.ts';
import { heritageOf, indexSignature } from './interfaces.ts';
import { ACCESSIBILITY, accessibilityOf, decoratorsOf, is, Modifier, modifiersOf } from './modifiers.ts';
import { isComputed, memberName, named } from './names.ts';
import { decline, declineIf, node, nullable, required, type Converters, type Node } from './nodes.ts';

const OF_MEMBERS = ACCESSIBILITY | Modifier.static | Modifier.abstract | Modifier.override | Modifier.decorator;
const OF_PROPERTIES = OF_MEMBERS | Modifier.declare | Modifier.readonly | Modifier.accessor;
const OF_CLASSES = Modifier.export | Modifier.default | Modifier.declare | Modifier.abstract | Modifier.decorator;

function classOf(at: number, type: Node['type'], modifiers: number): Node {
  const firstClause = first(child(at, Slot.heritageClauses));
  const extending = firstClause !== 0 && variantOf(firstClause) === 0 ? firstClause : 0;
  const implementing = extending === 0 ? firstClause : next(extending);
  declineIf(implementing !== 0 && (variantOf(implementing) === 0 || next(implementing) !== 0));
  const base = first(child(extending, Slot.types));
  declineIf(extending !== 0 && (base === 0 || next(base) !== 0));
  return node(at, {
    type,
    abstract: is(modifiers, Modifier.abstract),
    body: classBody(at),
    declare: is(modifiers, Modifier.declare),
    decorators: decoratorsOf(at),
    id: nullable(at, Slot.name),
    implements: heritageOf(implementing, 'TSClassImplements'),
    superClass: nullable(base, Slot.expression),
    superTypeArguments: typeArgumentsOf(base),
    typeParameters: typeParametersOf(at),
  });
}

function classDeclaration(at: number): Node {
  const modifiers = modifiersOf(at, OF_CLASSES);
  declineIf(!has(at, Slot.name) && !is(modifiers, Modifier.default));
  return exported(at, modifiers, classOf(at, 'ClassDeclaration', modifiers));
}

function classBody(at: number): Node {
  const members = child(at, Slot.members);
  const body: Node[] = [];
  for (let item = first(members); item !== 0; item = next(item)) {
    if (kindOf(item) !== 'SemicolonClassElement') body.push(classMember(item));
  }
  return node(at, { type: 'ClassBody', body }, fullStartOf(members) - 1);
}

function classMember(at: number): Node {
  switch (kindOf(at)) {
    case 'PropertyDeclaration':
      return field(at);
    case 'MethodDeclaration': {
      const key = memberName(child(at, Slot.name));
      const modifiers = modifiersOf(at, OF_MEMBERS | Modifier.async);
      declineIf(!is(modifiers, Modifier.static) && isNamedConstructor(at, key));
      return method(at, 'method', key, modifiers);
    }
    case 'GetAccessor':
      return method(at, 'get', memberName(child(at, Slot.name)), modifiersOf(at, OF_MEMBERS));
    case 'SetAccessor':
      return method(at, 'set', memberName(child(at, Slot.name)), modifiersOf(at, OF_MEMBERS));
    case 'Constructor': {
      const modifiers = modifiersOf(at, ACCESSIBILITY | Modifier.static);
      return method(at, is(modifiers, Modifier.static) ? 'method' : 'constructor', constructorKey(at), modifiers);
    }
    case 'IndexSignature':
      return indexSignature(at, Modifier.readonly | Modifier.static);
    case 'ClassStaticBlockDeclaration':
      modifiersOf(at, 0);
      return node(at, { type: 'StaticBlock', body: withDirectives(child(child(at, Slot.body), Slot.statements)) });
    default:
      return decline();
  }
}

/** The name of a constructor is no node to the checker. */
function constructorKey(at: number): Node {
  const modifiers = child(at, Slot.modifiers);
  const start = modifiers === 0 ? startOf(at) : skipTrivia(text, endOfLast(modifiers));
  if (text.startsWith('constructor', start)) return named(at, 'constructor', [start, start + 'constructor'.length]);
  const raw = text.slice(start, start + '"constructor"'.length);
  declineIf(raw.slice(1, -1) !== 'constructor');
  return node(at, { type: 'Literal', raw, value: 'constructor' }, start, start + raw.length);
}

function isNamedConstructor(member: number, key: Node): boolean {
  return !isComputed(member) && (key['name'] ?? key['value']) === 'constructor';
}

function endOfLast(list: number): number {
  let last = first(list);
  while (next(last) !== 0) last = next(last);
  return endOf(last);
}

function method(at: number, kind: string, key: Node, modifiers: number): Node {
  const isAbstract = is(modifiers, Modifier.abstract);
  declineIf(has(at, Slot.body) ? isAbstract : is(modifiers, Modifier.decorator));
  return node(at, {
    type: isAbstract ? 'TSAbstractMethodDefinition' : 'MethodDefinition',
    accessibility: accessibilityOf(modifiers),
    computed: isComputed(at),
    decorators: decoratorsOf(at),
    key,
    kind,
    optional: kindOf(child(at, Slot.postfixToken)) === 'QuestionToken',
    override: is(modifiers, Modifier.override),
    static: is(modifiers, Modifier.static),
    value: methodValue(at, modifiers),
  });
}

function field(at: number): Node {
  const modifiers = modifiersOf(at, OF_PROPERTIES);
  const key = memberName(child(at, Slot.name));
  const mark = kindOf(child(at, Slot.postfixToken));
  const value = nullable(at, Slot.initializer);
  const isAbstract = is(modifiers, Modifier.abstract);
  const isDecoratedInExpression = is(modifiers, Modifier.decorator) && kindOf(parentOf(at)) === 'ClassExpression';
  declineIf(isAbstract && (value !== null || isDecoratedInExpression));
  declineIf(isNamedConstructor(at, key));
  declineIf(mark === 'ExclamationToken' && (value !== null || !has(at, Slot.type) || isAbstract));
  const type = is(modifiers, Modifier.accessor) ? 'AccessorProperty' : 'PropertyDefinition';
  return node(at, {
    type: isAbstract ? `TSAbstract${type}` : type,
    accessibility: accessibilityOf(modifiers),
    computed: isComputed(at),
    declare: is(modifiers, Modifier.declare),
    decorators: decoratorsOf(at),
    definite: mark === 'ExclamationToken',
    key,
    optional: mark === 'QuestionToken',
    override: is(modifiers, Modifier.override),
    readonly: is(modifiers, Modifier.readonly),
    static: is(modifiers, Modifier.static),
    typeAnnotation: annotationOf(at),
    value,
  });
}

export const CLASSES: Converters = {
  ClassDeclaration: classDeclaration,
  ClassExpression: (at) => classOf(at, 'ClassExpression', modifiersOf(at, Modifier.decorator)),
  Decorator: (at) => node(at, { type: 'Decorator', expression: required(at, Slot.expression) }),
};
