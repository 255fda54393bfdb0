import { child, endOf, first, kindOf, next, Slot, startOf, text, textOf, valueOf } from '../protocol/table-reader.ts';
import { declineIf, each, node, required, type Converters, type Node } from './nodes.ts';

/** Only a tagged template may hold one. */
const BROKEN_ESCAPE = /\\u(?![\da-fA-F]{4}|\{)|\\x(?![\da-fA-F]{2})/;

function string(at: number): Node {
  const raw = textOf(at);
  return node(at, { type: 'Literal', raw, value: raw.includes('\\') ? valueOf(at) : raw.slice(1, -1) });
}

function number(at: number): Node {
  const raw = textOf(at);
  return node(at, { type: 'Literal', raw, value: Number(raw.replaceAll('_', '')) });
}

function bigint(at: number): Node {
  const raw = textOf(at);
  const value = BigInt(raw.slice(0, -1).replaceAll('_', ''));
  return node(at, { type: 'Literal', bigint: String(value), raw, value });
}

function regularExpression(at: number): Node {
  const raw = textOf(at);
  // The checker misses these two line breaks.
  declineIf(/[\u2028\u2029]/.test(raw));
  const slash = raw.lastIndexOf('/');
  const regex = { flags: raw.slice(slash + 1), pattern: raw.slice(1, slash) };
  return node(at, { type: 'Literal', raw, regex, value: compiled(regex.pattern, regex.flags) });
}

function compiled(pattern: string, flags: string): RegExp | null {
  try {
    return new RegExp(pattern, flags);
  } catch {
    return null;
  }
}

function templateElement(at: number, tail: boolean, isTagged: boolean): Node {
  const start = startOf(at);
  const raw = text.slice(start + 1, endOf(at) - (tail ? '`' : '${').length);
  const cooked = /[\\\r]/.test(raw) ? valueOf(at) : raw;
  const value = { cooked: isTagged && BROKEN_ESCAPE.test(raw) ? null : cooked, raw };
  return node(at, { type: 'TemplateElement', tail, value }, start);
}

/** The pieces of text in a template with substitutions, be it a value or a type. */
export function quasisOf(at: number, isTagged: boolean): Node[] {
  const quasis = [templateElement(child(at, Slot.head), false, isTagged)];
  for (let span = first(child(at, Slot.templateSpans)); span !== 0; span = next(span)) {
    quasis.push(templateElement(child(span, Slot.literal), next(span) === 0, isTagged));
  }
  return quasis;
}

export function template(at: number, isTagged: boolean = false): Node {
  const expressions = each(child(at, Slot.templateSpans), (span) => required(span, Slot.expression));
  const quasis = kindOf(at) === 'TemplateExpression' ? quasisOf(at, isTagged) : [templateElement(at, true, isTagged)];
  return node(at, { type: 'TemplateLiteral', expressions, quasis });
}

export const LITERALS: Converters = {
  StringLiteral: string,
  NumericLiteral: number,
  BigIntLiteral: bigint,
  RegularExpressionLiteral: regularExpression,
  NoSubstitutionTemplateLiteral: template,
  TemplateExpression: template,
  TrueKeyword: (at) => node(at, { type: 'Literal', raw: 'true', value: true }),
  FalseKeyword: (at) => node(at, { type: 'Literal', raw: 'false', value: false }),
  NullKeyword: (at) => node(at, { type: 'Literal', raw: 'null', value: null }),
};
