import type { Edit, Range, Scopes, Source, TSESTree } from 'tslint-ng';
import { isRegexLiteral, isStringLiteral, stringValueOf } from 'tslint-ng/ast';
import { escapeForTemplate, hasLegacyEscape } from '../shared/template-text.ts';

export type Template = TSESTree.TemplateLiteral | TSESTree.TSTemplateLiteralType;

/** A `${…}` that could be written as plain text, with the edits that do so if there are any. */
interface Inlining {
  range: Range;
  edits: Edit[] | undefined;
}

export function substitutionsOf(template: Template): readonly TSESTree.Node[] {
  if (template.type === 'TemplateLiteral') return template.expressions;
  return template.types.map((type) => (type.type === 'TSLiteralType' ? type.literal : type));
}

/** From the `${` to the `}`, which belong to the ranges of the fixed parts on either side. */
export function rangeOfSubstitution({ quasis }: Template, index: number): Range {
  return [quasis[index]!.range[1] - 2, quasis[index + 1]!.range[0] + 1];
}

/** What stands for the node's value between backticks. */
function inlineTextOf(node: TSESTree.Node, source: Source, scopes: Scopes): string | undefined {
  switch (node.type) {
    case 'TSNullKeyword':
    case 'TSUndefinedKeyword':
      return source.textOf(node);
    case 'Identifier':
      return ['undefined', 'NaN', 'Infinity'].includes(node.name) && scopes.isGlobal(node) ? node.name : undefined;
    case 'TemplateLiteral':
      return source.textOf(node).slice(1, -1);
    case 'Literal': {
      if (isStringLiteral(node)) return escapeForTemplate(node.raw.slice(1, -1));
      if (!isRegexLiteral(node)) return String(node.value);
      const { pattern, flags } = node.regex;
      return escapeForTemplate(`/${pattern.replaceAll('\\', '\\\\')}/${[...flags].sort().join('')}`);
    }
    default:
      return undefined;
  }
}

/** `${' '}` at the end of a line shows white space that would otherwise go unseen, or be trimmed. */
function marksTrailingSpace(node: TSESTree.Node, following: string): boolean {
  return /^[\n\r\u2028\u2029]/.test(following) && stringValueOf(node)?.trim() === '';
}

function endsInBareDollar(raw: string): boolean {
  let start = raw.length - 1;
  while (raw[start - 1] === '\\') start--;
  return raw.endsWith('$') && (raw.length - start) % 2 === 1;
}

/** Goes from the last substitution to the first, since an edit must suit the text that the later ones leave. */
export function inliningsOf(template: Template, source: Source, scopes: Scopes): Inlining[] {
  const inlinings: Inlining[] = [];
  let next = '';
  for (const [index, node] of [...substitutionsOf(template).entries()].reverse()) {
    const before = template.quasis[index]!.value.raw;
    const after = template.quasis[index + 1]!.value.raw;
    const range = rangeOfSubstitution(template, index);
    let text = inlineTextOf(node, source, scopes);
    if (text === undefined || marksTrailingSpace(node, after) || source.commentsIn(range).length > 0) {
      next = '';
      continue;
    }
    next = after[0] ?? next;
    const isLegal = !hasLegacyEscape(before + text + next);
    if (next === '{' && endsInBareDollar(text)) text = `${text.slice(0, -1)}\\$`;
    // A substitution at the start of a nested template may itself turn into nothing.
    if (!text.startsWith('${')) next = text[0] ?? next;
    const edits: Edit[] = [{ range, text }];
    if (next === '{' && endsInBareDollar(before)) edits.push({ range: [range[0] - 1, range[0]], text: '\\$' });
    inlinings.push({ range, edits: isLegal ? edits : undefined });
  }
  return inlinings;
}
