// A classic Program holds the scripts of a component, at their own offsets, and nothing of its markup.
import { registrationOf, type Languages } from '../../syntax/embedded/language.ts';
import { virtualNameOf } from '../../syntax/embedded/virtual-names.ts';

/** The texts by their virtual names. A component that cannot be read or parsed has none. */
export function scriptsOf(
  components: readonly string[],
  languages: Languages,
  read: (file: string) => string | undefined,
): Map<string, string> {
  const scripts = new Map<string, string>();
  for (const component of components) {
    const text = read(component);
    if (text === undefined) continue;
    const parts = languages.get(registrationOf(component)!.extension)!.partsOf(text);
    if ('error' in parts) continue;
    let code = '';
    const blankUpTo = (end: number): string => text.slice(code.length, end).replace(/./g, ' ');
    for (const { range } of parts.scripts) code += blankUpTo(range[0]) + text.slice(...range);
    scripts.set(virtualNameOf(component, parts.language), code + blankUpTo(text.length));
  }
  return scripts;
}
