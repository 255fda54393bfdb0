// Loaded on first use: a worker needs only the parser, and a project that has no component needs neither.
import { createRequire } from 'node:module';

const load = createRequire(import.meta.url);

export function compilerDom(): typeof import('@vue/compiler-dom') {
  return load('@vue/compiler-dom') as typeof import('@vue/compiler-dom');
}

export function languageCore(): typeof import('@vue/language-core') {
  return load('@vue/language-core') as typeof import('@vue/language-core');
}
