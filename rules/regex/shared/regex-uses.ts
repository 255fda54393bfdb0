import type { Scopes, Source, TSESTree, Visitors } from 'tslint-ng';
import { getStaticValue, getStringIfConstant, isRegexLiteral, isStringLiteral, ReferenceTracker } from 'tslint-ng/ast';
import type { CallOrNew } from 'tslint-ng/ast';
import { isGlobalNamed } from '../../shared/variables/built-in-names.ts';
import type { FileContext } from '../../shared/contexts.ts';

/** A place that makes a regular expression from a known pattern. */
export interface RegexUse {
  node: TSESTree.RegExpLiteral | CallOrNew;
  /** The literal itself, or the call's first argument. */
  patternNode: TSESTree.Node;
  pattern: string;
  /** `undefined` if they are not known. */
  flags: string | undefined;
}

export function isRegExpCall(node: TSESTree.Node, scopes: Scopes): node is CallOrNew {
  if (node.type !== 'CallExpression' && node.type !== 'NewExpression') return false;
  return isGlobalNamed(node.callee, 'RegExp', scopes);
}

/** The flags of a call that gives none, or gives them as a string literal. */
export function writtenFlagsOf({ arguments: [, flags] }: CallOrNew): string | undefined {
  if (!flags) return '';
  return isStringLiteral(flags) ? flags.value : undefined;
}

function literalUse(node: TSESTree.RegExpLiteral): RegexUse {
  return { node, patternNode: node, ...node.regex };
}

/** Visits literals, and calls of `RegExp` by that name whose pattern is a string literal. */
export function visitWrittenRegexes(scopes: Scopes, check: (use: RegexUse) => void): Visitors {
  function visitCall(node: CallOrNew): void {
    const [patternNode] = node.arguments;
    if (!isStringLiteral(patternNode) || !isRegExpCall(node, scopes)) return;
    check({ node, patternNode, pattern: patternNode.value, flags: writtenFlagsOf(node) });
  }
  return {
    Literal: (node) => (isRegexLiteral(node) ? check(literalUse(node)) : undefined),
    CallExpression: visitCall,
    NewExpression: visitCall,
  };
}

/** The calls of the global `RegExp` under any name, with `new` or without. */
export function regExpCallsIn(source: Source, scopes: Scopes): CallOrNew[] {
  if (!source.text.includes('RegExp')) return [];
  const calls = { RegExp: { [ReferenceTracker.CALL]: true, [ReferenceTracker.CONSTRUCT]: true } };
  return Array.from(new ReferenceTracker(scopes).iterateGlobalReferences(calls), ({ node }) => node as CallOrNew);
}

/** Visits calls of `RegExp` under any name whose pattern can be worked out, and after them all literals. */
export function visitKnownRegexes({ source, scopes }: FileContext, check: (use: RegexUse) => void): Visitors {
  return {
    Program() {
      for (const call of regExpCallsIn(source, scopes)) {
        const use = knownUse(call, scopes);
        if (use) check(use);
      }
    },
    Literal: (node) => (isRegexLiteral(node) ? check(literalUse(node)) : undefined),
  };
}

function knownUse(node: CallOrNew, scopes: Scopes): RegexUse | undefined {
  const [patternNode, flagsNode] = node.arguments;
  if (!patternNode) return undefined;
  const flags = flagsNode ? (getStringIfConstant(flagsNode, scopes) ?? undefined) : '';
  // Without new flags, the call only copies a regular expression that is visited where it is written.
  if (isRegexLiteral(patternNode)) return flagsNode && { node, patternNode, pattern: patternNode.regex.pattern, flags };
  const pattern = getStaticValue(patternNode, scopes)?.value;
  return typeof pattern === 'string' ? { node, patternNode, pattern, flags } : undefined;
}
