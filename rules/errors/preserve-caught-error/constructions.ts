import { option, type Scopes, type TSESTree, type ValueOf } from 'tslint-ng';
import { skipTypeWrappers, type CallOrNew } from 'tslint-ng/ast';

export const errorClassOption = option.anyOf(
  option.string(),
  option.object({ name: option.string().required(), argumentPosition: option.integer(1).required() }),
);

/** A call that makes an error. */
export interface Construction {
  call: CallOrNew;
  /** The index of the argument that holds `cause`. */
  optionsIndex: number;
  /** Neutral values for the arguments before that one, where they are known. */
  placeholders: readonly string[] | undefined;
}

const MESSAGE = ['""'];
const BUILTIN_ERRORS: ReadonlyMap<string, readonly string[]> = new Map([
  ['AggregateError', ['[]', ...MESSAGE]],
  ['Error', MESSAGE],
  ['EvalError', MESSAGE],
  ['RangeError', MESSAGE],
  ['ReferenceError', MESSAGE],
  ['SyntaxError', MESSAGE],
  ['TypeError', MESSAGE],
  ['URIError', MESSAGE],
]);

export function constructionOf(
  thrown: TSESTree.Expression,
  customClasses: readonly ValueOf<typeof errorClassOption>[],
  scopes: Scopes,
): Construction | undefined {
  const call = skipTypeWrappers(thrown);
  if (call.type !== 'NewExpression' && call.type !== 'CallExpression') return undefined;
  const { callee } = call;
  const id = callee.type === 'MemberExpression' && !callee.computed ? callee.property : callee;
  if (id.type !== 'Identifier') return undefined;
  const placeholders = id === callee ? BUILTIN_ERRORS.get(id.name) : undefined;
  if (placeholders && scopes.isGlobal(id)) return { call, optionsIndex: placeholders.length, placeholders };
  const custom = customClasses.findLast((entry) => (typeof entry === 'string' ? entry : entry.name) === id.name);
  if (custom === undefined) return undefined;
  return { call, optionsIndex: typeof custom === 'string' ? 1 : custom.argumentPosition - 1, placeholders: undefined };
}
