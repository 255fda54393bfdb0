import type { DirectiveNode, ElementNode, ExpressionNode, TemplateChildNode } from '@vue/compiler-dom';
import type { CodeSpan, TemplatePart } from '../../syntax/embedded/language.ts';
import { compilerDom } from './libraries.ts';
import { camelized, mentionOf, spellingsOf } from './mentions.ts';
import { attributeOf, errorAt, isElement, spanAt, rangeOf, terminatorOf } from './nodes.ts';

const EXPRESSION_KINDS = new Map<string, 'condition' | 'target' | 'handler'>([
  ['if', 'condition'],
  ['else-if', 'condition'],
  ['show', 'condition'],
  ['model', 'target'],
  ['on', 'handler'],
]);

const BUILT_IN_DIRECTIVE = /^(?:bind|cloak|else|else-if|for|html|if|memo|model|on|once|pre|show|slot|text)$/;

export function templatePartsOf(nodes: readonly TemplateChildNode[], text: string): TemplatePart[] {
  return nodes.flatMap((node) => {
    if (isElement(node)) return elementPartsOf(node, text);
    if (node.type !== compilerDom().NodeTypes.INTERPOLATION || isBlank(node.content)) return [];
    return { kind: 'value', span: spanAt(rangeOf(node.content), /}}/, text) };
  });
}

/** `v-if` runs before the element's `v-for`, and only the children see the props of its slot. */
function elementPartsOf(element: ElementNode, text: string): TemplatePart[] {
  const directives = element.props.filter((prop) => 'modifiers' in prop);
  const isCondition = ({ name }: DirectiveNode): boolean => name === 'if' || name === 'else-if';
  const partsOf = (directive: DirectiveNode): TemplatePart[] => directivePartsOf(directive, text);
  const [slot, loop] = ['slot', 'for'].map((wanted) => directives.find(({ name }) => name === wanted));

  const children = templatePartsOf(element.children, text);
  const repeated: TemplatePart[] = [
    ...elementMentionsOf(element),
    ...directives.filter((each) => !isCondition(each)).flatMap(partsOf),
    ...(slot?.exp ? [{ kind: 'scope' as const, span: spanIn(slot, slot.exp, text), parts: children }] : children),
  ];
  return [...directives.filter(isCondition).flatMap(partsOf), ...(loop ? loopPartsOf(loop, repeated, text) : repeated)];
}

function loopPartsOf(loop: DirectiveNode, parts: TemplatePart[], text: string): TemplatePart[] {
  if (!loop.forParseResult) throw errorAt(loop, '`v-for` takes the form `item in items`.');
  const { source, value, key, index } = loop.forParseResult;
  const list: TemplatePart = { kind: 'value', span: spanIn(loop, source, text) };
  const variables = [value, key, index].filter((each) => each !== undefined).map(rangeOf);
  if (variables.length === 0) return [list, ...parts];
  const span = spanAt([variables[0]![0], variables.at(-1)![1]], terminatorOf(loop, text), text);
  return [list, { kind: 'scope', span, parts }];
}

function directivePartsOf(directive: DirectiveNode, text: string): TemplatePart[] {
  const { name, arg, exp } = directive;
  const parts = BUILT_IN_DIRECTIVE.test(name)
    ? []
    : spellingsOf(`v-${name}`).map((spelling) => mentionOf(spelling, rangeOf(directive)));
  if (arg && 'isStatic' in arg && !arg.isStatic) {
    const [start, end] = rangeOf(arg);
    parts.push({ kind: 'value', span: spanAt([start + 1, end - 1], /[\s"'/<=>\]]/, text) });
  } else if (arg && 'isStatic' in arg && name === 'bind' && !exp) {
    parts.push(mentionOf(camelized(arg.content), rangeOf(arg)));
  }
  if (exp && !isBlank(exp) && name !== 'for' && name !== 'slot') {
    const kind = name === 'on' && !arg ? 'value' : (EXPRESSION_KINDS.get(name) ?? 'value');
    parts.push({ kind, span: spanIn(directive, exp, text) });
  }
  return parts;
}

function elementMentionsOf(element: ElementNode): TemplatePart[] {
  const [start] = rangeOf(element);
  const isComponent = element.tagType === compilerDom().ElementTypes.COMPONENT;
  const tag = attributeOf(element, 'is')?.value?.content.match(/^vue:(.*)/)?.[1] ?? element.tag;
  const components = isComponent ? spellingsOf(tag.split('.')[0]!) : [];
  const ref = attributeOf(element, 'ref')?.value;
  return [
    ...components.map((name) => mentionOf(name, [start + 1, start + 1 + element.tag.length])),
    ...(ref ? [mentionOf(ref.content, rangeOf(ref), true)] : []),
  ];
}

function spanIn(directive: DirectiveNode, expression: ExpressionNode, text: string): CodeSpan {
  return spanAt(rangeOf(expression), terminatorOf(directive, text), text);
}

function isBlank({ loc }: ExpressionNode): boolean {
  return loc.source.replace(/\/\*[^]*?\*\//g, '').trim() === '';
}
