import type { Edit, Editor, Range, Source, TSESTree } from 'tslint-ng';
import { rangeWithBrackets } from '../../shared/edits/ranges.ts';

export type FunctionValue = TSESTree.ArrowFunctionExpression | TSESTree.FunctionExpression;

/** The key with its brackets. */
function keyRange({ key, computed }: TSESTree.Property, source: Source): Range {
  return computed ? rangeWithBrackets(key, source) : key.range;
}

/** The function from its type parameters or parameters on, as a method has it. */
function signatureAndBody(fn: FunctionValue, source: Source): string {
  if (fn.type === 'FunctionExpression') {
    const keyword = source.firstToken(fn, fn.generator ? '*' : 'function');
    return source.textOf([keyword.range[1], fn.range[1]]);
  }
  const first = fn.async ? source.tokenAfter(source.firstToken(fn))! : source.firstToken(fn);
  const arrow = source.tokenBefore(fn.body, '=>');
  const signature = source.textOf([first.range[0], source.tokenBefore(arrow)!.range[1]]);
  const isBare = first.range[0] === fn.params[0]?.range[0];
  return (isBare ? `(${signature})` : signature) + source.textOf([arrow.range[1], fn.range[1]]);
}

export function toMethod(property: TSESTree.Property, fn: FunctionValue, edit: Editor, source: Source): Edit {
  const modifiers = (fn.async ? 'async ' : '') + (fn.generator ? '*' : '');
  return edit.replace(property, modifiers + source.textOf(keyRange(property, source)) + signatureAndBody(fn, source));
}

export function toFunction(property: TSESTree.Property, fn: FunctionValue, edit: Editor, source: Source): Edit {
  const key = keyRange(property, source);
  const head = `${fn.async ? 'async ' : ''}function${fn.generator ? '*' : ''}`;
  return edit.replace([property.range[0], key[1]], `${source.textOf(key)}: ${head}`);
}
