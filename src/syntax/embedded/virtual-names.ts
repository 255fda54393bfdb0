// The names under which the checker knows a component.
import path from 'node:path';
import type { ScriptLanguage } from '../source-kinds.ts';
import { isComponent } from './language.ts';

/** Not plain `App.vue.ts`, which may be a real file. */
const VIRTUAL_END = /\.virtual\.[jt]sx?$/;

export function virtualNameOf(component: string, language: ScriptLanguage): string {
  return `${component}.virtual.${language}`;
}

/** The likeliest first. */
export function virtualNamesOf(component: string): string[] {
  return (['ts', 'js', 'tsx', 'jsx'] as const).map((language) => virtualNameOf(component, language));
}

/** The component that a virtual file stands for. Any other file stands for itself. */
export function sourceOf(file: string): string {
  const component = file.replace(VIRTUAL_END, '');
  return isComponent(component) ? component : file;
}

/** Under every `moduleResolution`, an import of `App.vue` first looks for `App.d.vue.ts`. */
export function declarationNameOf(component: string): string {
  return component.replace(/\.\w+$/, '.d$&.ts');
}

export function componentDeclaredBy(file: string): string | undefined {
  const component = file.replace(/\.d(\.\w+)\.ts$/, '$1');
  return component !== file && isComponent(component) ? component : undefined;
}

export function declarationOf(component: string, language: ScriptLanguage): string {
  const specifier = JSON.stringify(`./${path.basename(virtualNameOf(component, language))}`);
  return `export * from ${specifier};\nexport { default } from ${specifier};\n`;
}
