import type { Markup } from '../../syntax/embedded/language.ts';

const ATTRIBUTES = String.raw`(?:"[^"]*"|'[^']*'|[^"'>])*`;

/** Where white space shows or the content is no markup, a whole element is one stretch. */
const MARKUP = new RegExp(
  [
    String.raw`(?<comment><!--.*?-->)`,
    String.raw`(?<tag><script(?=[\s>])${ATTRIBUTES}(?<!/)>)(?<script>.*?)(?=</script)`,
    String.raw`<(?<whole>style|pre|textarea)(?=[\s>])${ATTRIBUTES}(?<!/)>.*?</\k<whole>\s*>`,
    String.raw`</?[A-Za-z]${ATTRIBUTES}>`,
    String.raw`\{\{.*?\}\}`,
  ].join('|'),
  'gs',
);

export function markupOf(text: string): Markup[] {
  return [...text.matchAll(MARKUP)].map(({ 0: match, index, groups: { comment, tag } = {} }) => {
    const end = index + match.length;
    if (tag === undefined) return { kind: comment ? 'comment' : 'other', range: [index, end] };
    const language = /\slang\s*=\s*["']?(\w+)/.exec(tag)?.[1] ?? 'js';
    return { kind: 'script', range: [index, index + tag.length], scriptEnd: end, language };
  });
}
