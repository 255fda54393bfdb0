import path from 'node:path';

export type Language = 'ts' | 'tsx' | 'js' | 'jsx';
export type SourceType = 'module' | 'script' | 'commonjs';

const LANGUAGES = new Map<string, Language>([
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
export function languageOf(file: string): Language | undefined {
  return LANGUAGES.get(path.extname(file));
}

export function isTypeScriptFile(file: string): boolean {
  return languageOf(file)?.startsWith('ts') ?? false;
}

export function isDeclarationFile(file: string): boolean {
  return /\.d\.(?:[cm]?ts|[^./\\]+\.ts)$/.test(file);
}

export function defaultSourceType(file: string): SourceType {
  return file.endsWith('.cjs') ? 'commonjs' : 'module';
}
