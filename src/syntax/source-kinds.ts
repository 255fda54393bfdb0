import path from 'node:path';
import { contentOf, readContent } from '../base/files/read.ts';
import { isComponent, registrationOf } from './embedded/language.ts';

export type ScriptLanguage = 'ts' | 'tsx' | 'js' | 'jsx';
export type SourceType = 'module' | 'script' | 'commonjs';

const LANGUAGES = new Map<string, ScriptLanguage>([
  ['.ts', 'ts'],
  ['.mts', 'ts'],
  ['.cts', 'ts'],
  ['.tsx', 'tsx'],
  ['.js', 'js'],
  ['.mjs', 'js'],
  ['.cjs', 'js'],
  ['.jsx', 'jsx'],
]);

/** `undefined` for a file that is not source code. */
export function languageOf(file: string): ScriptLanguage | 'component' | undefined {
  return LANGUAGES.get(path.extname(file)) ?? (isComponent(file) ? 'component' : undefined);
}

export function isScriptLanguage(name: string | undefined): name is ScriptLanguage {
  return /^[jt]sx?$/.test(name ?? '');
}

/** How a file that is no component is parsed. */
export function scriptLanguageOf(file: string): ScriptLanguage {
  return LANGUAGES.get(path.extname(file)) ?? 'ts';
}

export function isTypeScriptFile(file: string): boolean {
  return languageOf(file)?.startsWith('ts') ?? false;
}

export function isJavaScriptFile(file: string): boolean {
  return languageOf(file)?.startsWith('js') ?? false;
}

/** Also a component whose script is TypeScript, which only its text can tell. */
export function holdsTypeScript(file: string, unsaved?: Buffer): boolean {
  const pattern = registrationOf(file)?.typescript;
  if (!pattern) return isTypeScriptFile(file);
  const content = unsaved ? contentOf(unsaved) : readContent(file);
  return content.kind === 'text' && pattern.test(content.text);
}

export function isDeclarationFile(file: string): boolean {
  return /\.d\.(?:[cm]?ts|[^./\\]+\.ts)$/.test(file);
}

export function defaultSourceType(file: string): SourceType {
  return file.endsWith('.cjs') ? 'commonjs' : 'module';
}
