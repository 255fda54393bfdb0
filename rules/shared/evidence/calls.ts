import type { Declaration, Syntax, TSESTree, Types } from 'tslint-ng';
import { isFunction, isIdentifier, skipWrappers, type CallOrNew, type FunctionNode } from 'tslint-ng/ast';
import type { TypedFileContext } from '../contexts.ts';
import { writesToKeyOf } from '../syntax/member-writes.ts';
import { returnedExpressionsOf } from '../syntax/possible-values.ts';
import { claimsOn, type Aspect, type Premises } from './claims.ts';
import { areGuessedElsewhere, isChecked } from './unchecked-code.ts';

type Call = CallOrNew | TSESTree.TaggedTemplateExpression;

/** A function of this file is followed to what it returns. A generic one may hand back what it is given. */
export async function premisesOfCall(call: Call, aspect: Aspect, file: TypedFileContext): Promise<Premises> {
  const { types } = file;
  const [callee, given] =
    call.type === 'TaggedTemplateExpression' ? [call.tag, call.quasi.expressions] : [call.callee, call.arguments];
  if (call.type === 'NewExpression' && aspect !== 'contents') return claimsOn([callee], 'unless-nullish');
  // `Array(3)` has holes.
  if (aspect === 'contents' && isIdentifier(callee) && callee.name === 'Array' && given.length === 1) return false;
  const signature = await types.resolvedSignatureOf(call);
  const { declaration } = signature;
  const isGeneric = (await types.genericOfSignature(signature)) !== undefined;
  const receiver = callee.type === 'MemberExpression' ? [callee.object] : [];
  const operands = claimsOn(isGeneric ? given : [], 'value', 'contents');
  if (declaration && (await types.originOf(declaration)).isDefaultLibrary) {
    return [...operands, ...claimsOn(receiver.length > 0 ? receiver : [callee], 'contents')];
  }
  if (!isChecked(call, file) || areGuessedElsewhere(declaration ? [declaration] : [], file)) return false;
  const fn = functionAt(declaration, types);
  return [...operands, ...claimsOn([callee], 'contents'), ...claimsOn(fn ? returnedExpressionsOf(fn) : [], aspect)];
}

function functionAt(declaration: Declaration | undefined, types: Types): FunctionNode | undefined {
  const node = declaration && types.nodeOf(declaration);
  const fn = node?.type === 'MethodDefinition' || node?.type === 'Property' ? node.value : node;
  return isFunction(fn) ? fn : undefined;
}

/** `void` only says that a result is not meant to be used. It is `undefined` if the very function that runs says so. */
export async function premisesOfVoid(node: TSESTree.Node, file: TypedFileContext): Promise<Premises> {
  const { types } = file;
  const call = skipWrappers(node.type === 'AwaitExpression' ? node.argument : node);
  if (call.type !== 'CallExpression') return false;
  const { declaration } = await types.resolvedSignatureOf(call);
  if (!declaration) return false;
  const syntax = await types.syntaxOf(declaration);
  if ((await types.originOf(declaration)).isDefaultLibrary) return isBuiltInProcedure(syntax) && [];
  if (!syntax.child('body') || !(await namesOneFunction(skipWrappers(call.callee), syntax, file))) return false;
  const fn = functionAt(declaration, types);
  return fn ? claimsOn(returnedExpressionsOf(fn), 'value') : !returnsValue(syntax.child('body')!) && [];
}

/** Declared to give `void`, and not one of the library's signatures that are there for programs to implement. */
function isBuiltInProcedure(signature: Syntax): boolean {
  const name = signature.child('name');
  return signature.child('type')?.kind === 'VoidKeyword' && name?.kind === 'Identifier' && name.value !== 'handleEvent';
}

/** False where another function can stand in for the declared one: in a parameter, a property or a subclass. */
async function namesOneFunction(
  callee: TSESTree.Node,
  fn: Syntax,
  { types, source }: TypedFileContext,
): Promise<boolean> {
  if (isFunction(callee)) return true;
  if (callee.type === 'MemberExpression' && writesToKeyOf(callee, source).length > 0) return false;
  const symbol = await types.symbolAt(callee);
  const declaration = symbol && (await types.resolveAlias(symbol)).valueDeclaration;
  const named = declaration && (await types.syntaxOf(declaration));
  if (named?.kind === 'VariableDeclaration')
    return named === fn.parent && !named.child('type') && named.parent!.text.startsWith('const');
  const isPrivate = fn.hasModifier('PrivateKeyword') || fn.child('name')?.kind === 'PrivateIdentifier';
  return named === fn && (fn.kind === 'FunctionDeclaration' || isPrivate);
}

/** For the body of a function in another file. What its inner functions return counts too, to be safe. */
function returnsValue(body: Syntax): boolean {
  const hasReturn = (node: Syntax): boolean =>
    node.kind === 'ReturnStatement' ? node.children.length > 0 : node.children.some(hasReturn);
  return body.kind !== 'Block' || hasReturn(body);
}
