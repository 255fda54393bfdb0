import type { TSESTree } from '@typescript-eslint/types';
import type { Range } from '../../base/text/range.ts';
import type { Source } from '../source.ts';
import { getPropertyName } from './members.ts';
import { isIdentifier, type FunctionNode } from './node-predicates.ts';
import { getLocFor } from './positions.ts';

/** A function, or an overload, abstract method or declared function, which has no body. */
export type FunctionOrSignature = FunctionNode | TSESTree.TSDeclareFunction | TSESTree.TSEmptyBodyFunctionExpression;

type Member =
  TSESTree.MethodDefinition | TSESTree.Property | TSESTree.PropertyDefinition | TSESTree.TSAbstractMethodDefinition;

interface FunctionHeadOptions {
  /** Start at a member's decorators, and not after them. */
  includeDecorators?: boolean;
}

/**
 * Where to report a function: from its start, or that of the member that holds it, up to its parameters.
 * For an arrow function that is no member, the `=>`.
 */
export function functionHeadRange(node: FunctionOrSignature, source: Source, options: FunctionHeadOptions = {}): Range {
  const member = memberHolding(node);
  if (!member && node.type === 'ArrowFunctionExpression') return source.tokenBefore(node.body, '=>').range;
  const decorator = member && 'decorators' in member && !options.includeDecorators && member.decorators.at(-1);
  const [start] = (decorator ? source.tokenAfter(decorator)! : (member ?? node)).range;
  return [start, parametersStart(node, source)];
}

/** As in typescript-eslint: `functionHeadRange` as a location, but with decorators, and the `=>` of any arrow function. */
export function getFunctionHeadLocation(node: FunctionOrSignature, source: Source): TSESTree.SourceLocation {
  if (node.type === 'ArrowFunctionExpression') return getLocFor(source.tokenBefore(node.body, '=>'), source);
  return getLocFor(functionHeadRange(node, source, { includeDecorators: true }), source);
}

/**
 * Describes a function for a message: `static async method 'load'`, `arrow function`, `constructor`.
 * Given `source`, a computed key on one line is shown as written.
 */
export function getFunctionNameWithKind(node: FunctionOrSignature, source?: Source): string {
  const member = memberHolding(node);
  if (member && 'kind' in member && member.kind === 'constructor') return 'constructor';
  const words = [
    member && 'static' in member && member.static && 'static',
    member?.key.type === 'PrivateIdentifier' && 'private',
    node.async && 'async',
    node.generator && 'generator',
    member ? kindOfMember(member) : node.type === 'ArrowFunctionExpression' ? 'arrow function' : 'function',
    member ? nameOfMember(member, source) : nameOfFunction(node),
  ];
  return words.filter(Boolean).join(' ');
}

/** The `this` that TypeScript lets a function declare among its parameters. */
export function thisParameterOf(signature: { params: TSESTree.Parameter[] }): TSESTree.Identifier | undefined {
  return signature.params.filter(isIdentifier).find(({ name }) => name === 'this');
}

/** The method or accessor whose function this is. Its keywords stand before its name, outside the function's range. */
export function methodOf(fn: FunctionNode): TSESTree.MethodDefinition | TSESTree.Property | undefined {
  const { parent } = fn;
  const isMethod =
    parent.type === 'MethodDefinition' || (parent.type === 'Property' && (parent.method || parent.kind !== 'init'));
  return isMethod && parent.value === fn ? parent : undefined;
}

function memberHolding(node: FunctionOrSignature): Member | undefined {
  const parent: TSESTree.Node = node.parent;
  switch (parent.type) {
    case 'MethodDefinition':
    case 'Property':
    case 'PropertyDefinition':
    case 'TSAbstractMethodDefinition':
      return parent.value === node ? parent : undefined;
    default:
      return undefined;
  }
}

function parametersStart(node: FunctionOrSignature, source: Source): number {
  const from = (node.typeParameters ?? node.id)?.range[1] ?? node.range[0];
  const [first] = node.params;
  return (source.findToken([from, first?.range[0] ?? node.range[1]], '(') ?? first!).range[0];
}

function kindOfMember(member: Member): string {
  const kind = 'kind' in member ? member.kind : 'method';
  return kind === 'get' ? 'getter' : kind === 'set' ? 'setter' : 'method';
}

function nameOfMember(member: Member, source: Source | undefined): string | undefined {
  if (member.key.type === 'PrivateIdentifier') return `#${member.key.name}`;
  const name = getPropertyName(member);
  if (name) return `'${name}'`;
  const text = source?.textOf(member.key);
  return text === undefined || text.includes('\n') ? undefined : `[${text}]`;
}

function nameOfFunction(node: FunctionOrSignature): string | undefined {
  const parent: TSESTree.Node = node.parent;
  let name: TSESTree.Node | null = node.id;
  if (parent.type === 'VariableDeclarator') name ??= parent.id;
  if (parent.type === 'AssignmentExpression' || parent.type === 'AssignmentPattern') name ??= parent.left;
  if (name?.type === 'Identifier') return `'${name.name}'`;
  return parent.type === 'ExportDefaultDeclaration' ? "'default'" : undefined;
}
