// Uses of variables that are not written as code.
import type { Range } from '../../base/text/range.ts';
import type { TemplatePart } from '../../syntax/embedded/language.ts';

const WORD = /[\p{ID_Continue}$]+/gu;
const HYPHENATED_WORD = /[\p{ID_Continue}$-]+/gu;
const STYLE_BINDING = /\/\*[^]*?\*\/|\bv-bind\s*\((?:'[^']*'|"[^"]*"|\([^()]*\)|[^()'"])*\)/g;
/** Not the name of a property. */
const VARIABLE_IN_STYLE = /(?<![\p{ID_Continue}$.])[\p{ID_Start}$_][\p{ID_Continue}$]*/gu;

export function camelized(name: string): string {
  return name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
}

export function mentionOf(name: string, range: Range, isWrite: boolean = false): TemplatePart {
  return { kind: 'mention', range, name, isWrite };
}

/** Vue finds `<my-drawer>` as `myDrawer` or `MyDrawer`, and `v-focus` likewise. */
export function spellingsOf(name: string): string[] {
  const camel = camelized(name);
  return [...new Set([camel, camel.charAt(0).toUpperCase() + camel.slice(1)])];
}

/** For markup that cannot be read: any word in it may read or write a variable. */
export function mentionsIn(text: string, range: Range, at: Range = range): TemplatePart[] {
  const markup = text.slice(...range);
  const names = [...(markup.match(WORD) ?? []), ...(markup.match(HYPHENATED_WORD) ?? []).flatMap(spellingsOf)];
  return [...new Set(names)].map((name) => mentionOf(name, at, true));
}

export function styleMentionsIn(text: string, [start, end]: Range): TemplatePart[] {
  return [...text.slice(start, end).matchAll(STYLE_BINDING)].flatMap(({ 0: binding, index }) => {
    const names = binding.startsWith('/*') ? [] : (binding.slice('v-bind'.length).match(VARIABLE_IN_STYLE) ?? []);
    return names.map((name) => mentionOf(name, [start + index, start + index + binding.length]));
  });
}
