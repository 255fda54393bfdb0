// Reading the nodes of Vue's parser.
import type { AttributeNode, CommentNode, ElementNode, Node, SourceLocation, TextNode } from '@vue/compiler-dom';
import type { Range } from '../../base/text/range.ts';
import type { CodeSpan } from '../../syntax/embedded/language.ts';
import { compilerDom } from './libraries.ts';

const QUOTE_TERMINATORS = new Map([
  ['"', /"/],
  ["'", /'/],
]);
const UNQUOTED_TERMINATOR = /[\s"'<=>`]/;

const ESCAPED_OPERATOR = /&(?:amp|lt|gt);(?:&(?:amp|lt|gt);|[<=>&])*/g;
const ESCAPED_QUOTES = /&(quot|apos|#34|#39);([^]*?)&\1;/g;

export function isElement(node: Node): node is ElementNode {
  return node.type === compilerDom().NodeTypes.ELEMENT;
}

export function isComment(node: Node): node is CommentNode {
  return node.type === compilerDom().NodeTypes.COMMENT;
}

export function attributeOf({ props }: ElementNode, name: string): AttributeNode | undefined {
  return props.find((prop): prop is AttributeNode => !('modifiers' in prop) && prop.name === name);
}

export function rangeOf({ loc }: { loc: SourceLocation }): Range {
  return [loc.start.offset, loc.end.offset];
}

/** In the shape of the parser's own errors. */
export function errorAt({ loc }: Node, message: string): Error {
  return Object.assign(new SyntaxError(message), { loc });
}

/** The code in a plain attribute, whose node holds the quotes too. */
export function valueSpanOf(value: TextNode, text: string): CodeSpan {
  const [start, end] = rangeOf(value);
  const quote = QUOTE_TERMINATORS.has(text[start]!) ? 1 : 0;
  return spanAt([start + quote, end - quote], terminatorOf(value, text), text);
}

/** Of the code in an attribute. */
export function terminatorOf(attribute: Node, text: string): RegExp {
  return QUOTE_TERMINATORS.get(text[rangeOf(attribute)[1] - 1]!) ?? UNQUOTED_TERMINATOR;
}

/** A character reference that is left can only be inside a string. */
export function spanAt(range: Range, terminator: RegExp, text: string): CodeSpan {
  const written = text.slice(...range);
  const decoded = written
    .replace(ESCAPED_QUOTES, (string, name: string, content: string) => {
      const quote = name === 'quot' || name === '#34' ? '"' : "'";
      return (quote + content + quote).padEnd(string.length);
    })
    .replace(ESCAPED_OPERATOR, (operator) =>
      operator.replaceAll('&lt;', '<').replaceAll('&gt;', '>').replaceAll('&amp;', '&').padEnd(operator.length),
    );
  return decoded === written ? { range, terminator } : { range, terminator, decoded };
}
