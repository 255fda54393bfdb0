import path from 'node:path';
import type { Code, RawVueCompilerOptions, VueCodeInformation, VueEmbeddedCode } from '@vue/language-core';
import { attempt } from '../../base/errors.ts';
import { foldersUpFrom, withSlashes } from '../../base/files/paths.ts';
import { memoized } from '../../base/memoized.ts';
import { loadClassicTypeScript } from '../../compiler/classic/typescript.ts';
import type { EmbeddedLanguage, VirtualCode } from '../../syntax/embedded/language.ts';
import { Use, type Segment } from '../../syntax/embedded/source-map.ts';
import { isScriptLanguage } from '../../syntax/source-kinds.ts';
import { compilerDom, languageCore } from './libraries.ts';

type Generator = (file: string, text: string) => VirtualCode | undefined;

/** Plugins would run a project's code and read its files behind the cache's back. */
const FIXED_OPTIONS = { plugins: [], extensions: ['.vue'], skipTemplateCodegen: false };

/** The errors that the generator hides in some places only. */
const SOMETIMES_HIDDEN = [2353, 2561, 4111, 6133];

const generators = new Map<string, Generator>();

export const optionsFor: EmbeddedLanguage['optionsFor'] = (file, given, read) => {
  const options = { ...given, ...FIXED_OPTIONS };
  if (typeof given['target'] === 'number') return options;
  for (const folder of foldersUpFrom(path.dirname(file))) {
    const manifest = read(path.join(folder, 'node_modules', 'vue', 'package.json'));
    const version = manifest && /"version":\s*"(\d+\.\d+)/.exec(manifest)?.[1];
    if (version) return { ...options, target: Number(version) };
  }
  return { ...options, target: undefined };
};

export const generate: EmbeddedLanguage['generate'] = (file, text, options) => {
  const generator = memoized(generators, JSON.stringify(options), (json) =>
    generatorFor(JSON.parse(json) as RawVueCompilerOptions),
  );
  // One component that the generator cannot take must not cost the others their types.
  return attempt(() => generator(withSlashes(file), text));
};

function generatorFor(options: RawVueCompilerOptions): Generator {
  const [typescript, core] = [loadClassicTypeScript(), languageCore()];
  const resolver = new core.CompilerOptionsResolver(typescript, () => undefined);
  resolver.addConfig(options, '/');
  const vueCompilerOptions = resolver.build();
  const modules = { typescript, '@vue/compiler-dom': compilerDom(), '@vue/language-core': core };
  const plugins = core.createPlugins({ modules, compilerOptions: {}, vueCompilerOptions, config: {} });

  return (file, text) => {
    const snapshot = {
      getText: (start: number, end: number) => text.slice(start, end),
      getLength: () => text.length,
      getChangeRange: () => undefined,
    };
    const { ir } = new core.VueVirtualCode(file, 'vue', snapshot, vueCompilerOptions, plugins, typescript);
    if ([ir.script, ir.scriptSetup].some((block) => block && !isScriptLanguage(block.lang))) return undefined;
    // Asked for `embeddedCodes`, it would also make all that an editor needs for formatting and styles.
    for (const plugin of plugins) {
      const script = plugin.getEmbeddedCodes?.(file, ir).find(({ id }) => /^script_[jt]sx?$/.test(id));
      if (!script || !isScriptLanguage(script.lang)) continue;
      const embedded = { ...script, content: [] as Code[] } as VueEmbeddedCode;
      plugin.resolveEmbeddedCode!(file, ir, embedded);
      const blocks = [ir.template, ir.script, ir.scriptSetup, ...ir.styles].filter((block) => block !== undefined);
      const starts = new Map(blocks.map(({ name, startTagEnd }) => [name, startTagEnd]));
      const codes = withArguments(embedded.content, ir.scriptSetup?.content ?? '');
      return { language: script.lang, ...joined(script.lang.startsWith('js') ? codes.map(withTypeof) : codes, starts) };
    }
    return undefined;
  };
}

/** The generator writes `useTemplateRef({} as any)`, and likewise for others. Rules need the author's argument. */
function withArguments(codes: readonly Code[], script: string): Code[] {
  return codes.map((code, index) => {
    const [before, after] = [codes[index - 1], codes[index + 1]];
    if (typeof code !== 'string' || typeof before !== 'object' || typeof after !== 'object') return code;
    if (before[1] !== 'scriptSetup' || !/\bany\b/.test(code)) return code;
    const start = before[2] + before[0].length;
    return [script.slice(start, after[2]), before[1], start, { semantic: true }];
  });
}

/** In JSDoc the generator names a variable as a type, which only the classic checker allows. */
function withTypeof(code: Code): Code {
  return typeof code === 'string' ? code.replaceAll('__VLS_Elements[', '(typeof __VLS_Elements)[') : code;
}

/** `starts` has the offset of each block, by name. */
function joined(codes: readonly Code[], starts: ReadonlyMap<string, number>): Omit<VirtualCode, 'language'> {
  const segments: Segment[] = [];
  let text = '';
  for (const code of codes) {
    if (typeof code === 'string') {
      text += code;
      continue;
    }
    const [copy, block = '', offset, features] = code;
    const uses = usesOf(features);
    if (uses[0] !== 0) segments.push([text.length, (starts.get(block) ?? 0) + offset, copy.length, ...uses]);
    text += copy;
  }
  return { text, segments };
}

function usesOf({ semantic, navigation, verification }: VueCodeInformation): [uses: number, ...ignored: number[]] {
  const reports = (code: number): boolean =>
    typeof verification === 'object' ? (verification.shouldReport?.('ts', code) ?? true) : verification === true;
  const uses = (semantic ? Use.types : 0) | (navigation ? Use.symbols : 0);
  return reports(0) ? [uses | Use.errors, ...SOMETIMES_HIDDEN.filter((code) => !reports(code))] : [uses];
}
