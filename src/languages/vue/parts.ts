import type { CompilerError, ElementNode, RootNode } from '@vue/compiler-dom';
import { messageOf } from '../../base/errors.ts';
import type { Range } from '../../base/text/range.ts';
import type { ComponentParts, EmbeddedLanguage } from '../../syntax/embedded/language.ts';
import { isScriptLanguage } from '../../syntax/source-kinds.ts';
import { compilerDom } from './libraries.ts';
import { mentionsIn, styleMentionsIn } from './mentions.ts';
import { attributeOf, errorAt, isComment, isElement, rangeOf, valueSpanOf } from './nodes.ts';
import { templatePartsOf } from './template.ts';

const MACROS = [
  'defineEmits',
  'defineExpose',
  'defineModel',
  'defineOptions',
  'defineProps',
  'defineSlots',
  'withDefaults',
];

const TEMPLATE_GLOBALS = new Set(
  `Array BigInt Boolean Date Error Infinity Intl JSON Map Math NaN Number Object RegExp Set String Symbol console
  decodeURI decodeURIComponent encodeURI encodeURIComponent isFinite isNaN parseFloat parseInt undefined`.split(/\s+/),
);

export function partsOf(text: string): ReturnType<EmbeddedLanguage['partsOf']> {
  const { parse } = compilerDom();
  try {
    return partsIn(parse(text, { parseMode: 'sfc', comments: true, onWarn: () => undefined }), text);
  } catch (error) {
    return { error: messageOf(error), offset: (error as CompilerError).loc?.start.offset ?? 0 };
  }
}

function partsIn(root: RootNode, text: string): ComponentParts {
  const blocks = root.children.filter(isElement);
  const repeated = repeatedAmong(blocks);
  if (repeated) throw errorAt(repeated, `A component can have only one such <${repeated.tag}>.`);

  const hasSetup = blocks.some(isScriptSetup);
  const layout: ComponentParts = {
    language: 'js',
    scripts: [],
    template: [],
    comments: commentsIn(root),
    scriptGlobals: hasSetup ? MACROS : [],
    templateGlobals: TEMPLATE_GLOBALS,
    exposesScripts: hasSetup,
    // Such a constant holds a ref.
    assignsIntoConstants: true,
    notices: [],
  };
  for (const block of blocks) {
    if (block.tag === 'script') addScript(block, text, layout);
    else if (block.tag === 'template') addTemplate(block, text, layout);
    else if (block.tag === 'style') layout.template.push(...styleMentionsIn(text, contentOf(block)));
  }
  return layout;
}

function addScript(block: ElementNode, text: string, layout: ComponentParts): void {
  const language = languageOf(block) ?? 'js';
  if (!isScriptLanguage(language)) {
    layout.notices.push(`Scripts in ${language} are not linted.`);
    return;
  }
  if (language !== 'js') layout.language = language;
  layout.scripts.push({ range: contentOf(block), terminator: /<\/script/i });
  const generic = attributeOf(block, 'generic')?.value;
  if (generic?.content.trim()) layout.template.push({ kind: 'typeParameters', span: valueSpanOf(generic, text) });
}

function addTemplate(block: ElementNode, text: string, layout: ComponentParts): void {
  const language = languageOf(block) ?? 'html';
  const source = attributeOf(block, 'src');
  if (source) {
    layout.notices.push('Templates in files of their own are not linted.');
    // It might use anything.
    layout.template.push(...mentionsIn(text, [0, text.length], rangeOf(source)));
  } else if (language !== 'html') {
    layout.notices.push(`Templates in ${language} are not linted, and each name in one counts as used.`);
    layout.template.push(...mentionsIn(text, contentOf(block)));
  } else {
    layout.template = layout.template.concat(templatePartsOf(block.children, text));
  }
}

function repeatedAmong(blocks: readonly ElementNode[]): ElementNode | undefined {
  const single = blocks.filter(({ tag, children }) => tag === 'template' || (tag === 'script' && children.length > 0));
  const kinds = single.map((block) => (isScriptSetup(block) ? 'setup' : block.tag));
  return single.find((_, index) => kinds.indexOf(kinds[index]!) < index);
}

function isScriptSetup(block: ElementNode): boolean {
  return block.tag === 'script' && (attributeOf(block, 'setup') ?? attributeOf(block, 'vapor')) !== undefined;
}

function languageOf(block: ElementNode): string | undefined {
  return attributeOf(block, 'lang')?.value?.content || undefined;
}

function contentOf({ innerLoc, loc }: ElementNode): Range {
  return rangeOf({ loc: innerLoc ?? { ...loc, start: loc.end } });
}

function commentsIn({ children }: RootNode | ElementNode): ComponentParts['comments'] {
  return children.flatMap((node) => {
    if (isComment(node)) return { range: rangeOf(node), value: node.content };
    return isElement(node) ? commentsIn(node) : [];
  });
}
