import { defineRule, fixOrSuggest, perType, TypeFlags } from 'tslint-ng';
import type { Fix, TSESTree, Type, Types, TypeSymbol } from 'tslint-ng';
import { getStaticValue, operandText, Precedence, replaceExpression } from 'tslint-ng/ast';
import { everyOf } from '../shared/concurrency.ts';
import { mayHideEffect } from '../shared/edits/hidden-effects.ts';
import { callOfMethod, onlyArgumentOf, renameMethod, type MethodCall } from '../shared/syntax/method-calls.ts';
import { plainPatternOf } from '../shared/regex/plain-patterns.ts';
import { isOfTypeString, primitiveOf } from '../shared/types/primitive-types.ts';
import { isTypeEvidence, isTypeEvidenceUnlessNullish } from '../shared/evidence/index.ts';
import type { TypedFileContext } from '../shared/contexts.ts';

/** Whether comparing an index like this asks if the item is present, or else if it is absent. */
const ASKS_IF_PRESENT = new Map([
  ...['!== -1', '!= -1', '> -1', '>= 0'].map((test) => [test, true] as const),
  ...['=== -1', '== -1', '<= -1', '< 0'].map((test) => [test, false] as const),
]);

async function parameterListsOf(method: TypeSymbol, types: Types): Promise<string[]> {
  const declarations = await Promise.all(method.declarations.map((declaration) => types.syntaxOf(declaration)));
  return declarations
    .filter(({ kind }) => kind === 'MethodSignature' || kind === 'MethodDeclaration')
    .map((declaration) => JSON.stringify(declaration.list('parameters').map(({ text }) => text)));
}

/** Who declares an `includes` that takes the same arguments as the type's `indexOf`. */
const sourceOfIncludes = perType(async (type, types): Promise<'library' | 'user' | undefined> => {
  const [indexOf, includes] = await Promise.all(['indexOf', 'includes'].map((name) => types.propertyOf(type, name)));
  if (!indexOf || !includes) return undefined;
  if (await everyOf([indexOf, includes], (method) => types.isFromDefaultLibrary(method))) return 'library';
  const [needed, offered] = await Promise.all([parameterListsOf(indexOf, types), parameterListsOf(includes, types)]);
  return needed.length > 0 && needed.every((list) => offered.includes(list)) ? 'user' : undefined;
});

/** `includes` finds `NaN`, and finds `undefined` in a hole. `indexOf` finds neither. */
async function mayBeNaNOrUndefined(type: Type, types: Types): Promise<boolean> {
  if (type.is(TypeFlags.Literal | TypeFlags.Null)) return false;
  const primitive = await primitiveOf(type, types);
  if (primitive) return primitive === 'number';
  if (type.is(TypeFlags.VoidLike | TypeFlags.Instantiable)) return true;
  return types.isAssignable(await types.intrinsic('number'), type);
}

async function findsTheSame({ call, receiver }: MethodCall, file: TypedFileContext): Promise<boolean> {
  const { types } = file;
  const [sought] = call.arguments;
  if (!sought || sought.type === 'SpreadElement' || !(await isTypeEvidenceUnlessNullish(receiver, file))) return false;
  if (await isOfTypeString(receiver, types)) {
    // Only `includes` throws when it is given a regular expression.
    return (await isOfTypeString(sought, types)) && isTypeEvidenceUnlessNullish(sought, file);
  }
  if (!(await isTypeEvidence(sought, file))) return false;
  return !(await types.some(await types.constrainedOf(sought), (member) => mayBeNaNOrUndefined(member, types)));
}

const SHORT_ESCAPES = new Map(Object.entries({ '\\u0000': '\\0', '\\u000b': '\\v', '\\"': '"', "'": "\\'" }));

function singleQuoted(text: string): string {
  const escaped = JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\u0000(?!\d)|\\u000b|\\.|'/g, (found) => SHORT_ESCAPES.get(found) ?? found);
  return `'${escaped}'`;
}

export default defineRule({
  name: 'prefer-includes',
  summary: 'Finds `indexOf` and regular expressions used only to ask whether something is present.',
  why: '`includes` asks that question directly, with no `-1` to compare against and no pattern to read.',
  examples: {
    bad: ["['admin'].indexOf('guest') !== -1;", "/admin/.test('guest');"],
    good: ["['admin'].includes('guest');", "'guest'.includes('admin');"],
  },
  presets: { stylistic: true },
  needsTypes: true,
  fixable: true,
  messages: {
    index: 'This index only tells whether something is present. Use `includes`.',
    pattern: 'This regular expression looks for a fixed text. Use `includes`.',
    useIncludes: 'Use `includes`.',
  },
  visit(context) {
    const { source, scopes, types, report } = context;

    async function checkIndexOf(node: TSESTree.BinaryExpression, search: MethodCall): Promise<void> {
      const bound = getStaticValue(node.right, scopes)?.value;
      const asksIfPresent = typeof bound === 'number' ? ASKS_IF_PRESENT.get(`${node.operator} ${bound}`) : undefined;
      if (asksIfPresent === undefined) return;
      const declarer = await sourceOfIncludes(await types.nonNullable(await types.of(search.receiver)), types);
      if (!declarer) return;
      // A chain that stops early gives `undefined`, which each comparison treats in its own way.
      if (node.left.type === 'ChainExpression') return report({ node, messageId: 'index' });

      const fix: Fix = () => {
        const { range, text: name } = renameMethod(search, 'includes');
        const [start, end] = search.call.range;
        const text = `${asksIfPresent ? '' : '!'}${source.textOf([start, range[0]])}${name}${source.textOf([range[1], end])}`;
        return replaceExpression(node, { text, precedence: Precedence.Unary }, source);
      };
      const isSafe = declarer === 'library' && !mayHideEffect(node.right) && (await findsTheSame(search, context));
      report({ node, messageId: 'index', ...fixOrSuggest(isSafe, { messageId: 'useIncludes', fix }) });
    }

    async function checkTest({ call, member, receiver }: MethodCall, subject: TSESTree.Node): Promise<void> {
      const pattern = plainPatternOf(receiver, scopes);
      if (!pattern || pattern.isAtStart || pattern.isAtEnd || pattern.hasState) return;
      if (!(await isOfTypeString(subject, types))) return;
      const method = `${operandText(subject, Precedence.Call, source)}${member.optional ? '?.' : '.'}includes`;
      const replacement = { text: `${method}(${singleQuoted(pattern.text)})`, precedence: Precedence.Call };
      const fix: Fix = () => replaceExpression(call, replacement, source);
      const isSafe = await isTypeEvidence(subject, context);
      report({ node: call, messageId: 'pattern', ...fixOrSuggest(isSafe, { messageId: 'useIncludes', fix }) });
    }

    return {
      BinaryExpression(node) {
        const search = callOfMethod(node.left, ['indexOf']);
        return search && checkIndexOf(node, search);
      },
      CallExpression(node) {
        const subject = onlyArgumentOf(node);
        const test = subject && callOfMethod(node, ['test']);
        return test && checkTest(test, subject);
      },
    };
  },
});
