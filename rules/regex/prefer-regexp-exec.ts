import { defineRule, fixOrSuggest, type Fix, type TSESTree } from 'tslint-ng';
import {
  getStaticValue,
  hasSideEffect,
  isStringLiteral,
  operandText,
  Precedence,
  replaceExpression,
  type CallOrNew,
} from 'tslint-ng/ast';
import { isShadowedAt } from '../shared/variables/built-in-names.ts';
import type { TypedFileContext } from '../shared/contexts.ts';
import { mayHideEffect } from '../shared/edits/hidden-effects.ts';
import { callOfMethod, onlyArgumentOf, type MethodCall } from '../shared/syntax/method-calls.ts';
import { isOfTypeString } from '../shared/types/primitive-types.ts';
import { isRegExpCall } from './shared/regex-uses.ts';
import { isTypeEvidence, isTypeEvidenceUnlessNullish } from '../shared/evidence/index.ts';

/** The text of an expression on which `exec` can be called. */
interface Regex {
  text: string;
  /** Whether it surely lacks the `g` flag, and may as well be evaluated before the string. */
  isSafe: boolean;
}

function literalFor(pattern: string): string | undefined {
  try {
    return String(new RegExp(pattern));
  } catch {
    return undefined;
  }
}

async function lacksGlobalFlag(
  { arguments: [pattern, flagsNode] }: CallOrNew,
  file: TypedFileContext,
): Promise<boolean> {
  const flags = flagsNode ? getStaticValue(flagsNode, file.scopes) : { value: undefined };
  if (typeof flags?.value === 'string') return !flags.value.includes('g');
  // With no flags of its own, a copy of a regular expression keeps those of the original.
  return flags !== null && pattern !== undefined && isOfTypeString(pattern, file.types);
}

/** `undefined` unless the argument is sure to lack the `g` flag, with which `match` gives all matches. */
async function regexOf(
  argument: TSESTree.Node,
  subject: TSESTree.Node,
  file: TypedFileContext,
): Promise<Regex | undefined> {
  const { source, scopes } = file;
  const text = operandText(argument, Precedence.Call, source);
  const known = getStaticValue(argument, scopes)?.value;
  const isSafe = !mayHideEffect(argument);
  if (known instanceof RegExp) return known.global ? undefined : { text, isSafe };
  if (typeof known === 'string') {
    const literal = literalFor(known);
    if (!literal) return undefined;
    if (isStringLiteral(argument)) return { text: literal, isSafe };
    return isShadowedAt(argument, 'RegExp', scopes) ? undefined : { text: `RegExp(${text})`, isSafe };
  }
  if (!isRegExpCall(argument, scopes) || !(await lacksGlobalFlag(argument, file))) return undefined;
  const [pattern, flags] = argument.arguments;
  const hasKnownFlags = flags !== undefined || (await isTypeEvidenceUnlessNullish(pattern!, file));
  return { text, isSafe: hasKnownFlags && ![subject, ...argument.arguments].some((node) => hasSideEffect(node)) };
}

/** The result of `exec` has the narrower type, which a later assignment to the variable might not fit. */
function setsTypeOfVariable({ parent }: TSESTree.Node): boolean {
  return parent?.type === 'VariableDeclarator' && parent.parent.kind !== 'const' && !parent.id.typeAnnotation;
}

export default defineRule({
  name: 'prefer-regexp-exec',
  summary: 'Finds `match` called with a regular expression that has no `g` flag.',
  why: 'Without that flag `match` only calls `exec`, and with it gives a different kind of result. `exec` always means one match.',
  examples: { bad: ["const year = '2031-04'.match(/\\d+/);"], good: ["const year = /\\d+/.exec('2031-04');"] },
  presets: { stylistic: true },
  needsTypes: true,
  fixable: true,
  messages: {
    match: 'Without the `g` flag, `match` only calls `exec`. Call `exec` on the regular expression.',
    useExec: 'Use `exec`.',
  },
  visit(context) {
    const { source, types, report } = context;

    async function check({ call, member, receiver }: MethodCall, argument: TSESTree.Node): Promise<void> {
      const regex = await regexOf(argument, receiver, context);
      if (!regex || !(await isOfTypeString(receiver, types))) return;
      const text = `${regex.text}.exec(${operandText(receiver, Precedence.Assignment, source)})`;
      const fix: Fix = () => replaceExpression(call, { text, precedence: Precedence.Call }, source);
      // `exec` would search the text "undefined".
      const mayLackString =
        member.optional || source.textOf(receiver).includes('?.') || !(await isTypeEvidence(receiver, context));
      const isSafe = regex.isSafe && !mayLackString && !(source.isTypeScript && setsTypeOfVariable(call));
      report({ node: member.property, messageId: 'match', ...fixOrSuggest(isSafe, { messageId: 'useExec', fix }) });
    }

    return {
      CallExpression(node) {
        const argument = onlyArgumentOf(node);
        const match = argument && callOfMethod(node, ['match']);
        return match && check(match, argument);
      },
    };
  },
});
