// All that the core knows of files that embed code in markup, which it calls components.
import path from 'node:path';
import type { Range } from '../../base/text/range.ts';
import type { RawOptions } from '../compiler-options.ts';
import type { ScriptLanguage } from '../source-kinds.ts';
import type { Segment } from './source-map.ts';

export interface EmbeddedLanguage {
  /** Where a component's code lies. Rules see these parts, and nothing else. */
  partsOf(text: string): ComponentParts | { error: string; offset: number };
  /** Adds to the tsconfig's options all else that the code depends on. The cache learns of it through `read`. */
  optionsFor(file: string, given: RawOptions, read: (file: string) => string | undefined): RawOptions;
  /** The module that the checker sees in place of a component. `undefined` if no types can be had. */
  generate(file: string, text: string, options: RawOptions): VirtualCode | undefined;
  /**
   * How that module reads a name of the template: each entry has the checker's kinds of the nodes around the name,
   * from the inside out. The outermost has the type that the template sees.
   */
  wrappersOfNames: readonly (readonly string[])[];
  /** Rules whose reports on a template's code would be wrong, or could not be mended there. */
  quietInTemplates: ReadonlySet<string>;
  /** The stretches that take no comment inside them, in order. Unlike `partsOf`, it also takes a broken component. */
  markupOf(text: string): Markup[];
}

export type Markup =
  | { kind: 'comment' | 'other'; range: Range }
  /** The tag that opens a script, which runs from there to `scriptEnd`. */
  | { kind: 'script'; range: Range; scriptEnd: number; language: string };

export interface Registration {
  extension: string;
  /** What editors call the language. */
  editorId: string;
  /** Where this package is installed, any file may import a component. */
  runtime: string;
  /** The key of its options in a tsconfig. */
  optionsKey: string;
  /** Matches a component that has a script in TypeScript. */
  typescript: RegExp;
  load(): Promise<EmbeddedLanguage>;
}

export const EMBEDDED_LANGUAGES: readonly Registration[] = [
  {
    extension: '.vue',
    editorId: 'vue',
    runtime: 'vue',
    optionsKey: 'vueCompilerOptions',
    typescript: /<script\s(?:"[^"]*"|'[^']*'|[^"'>])*?\blang\s*=\s*["']?ts/,
    load: async () => (await import('../../languages/vue/language.ts')).vue,
  },
];

export function registrationOf(file: string): Registration | undefined {
  const extension = path.extname(file);
  return EMBEDDED_LANGUAGES.find((each) => each.extension === extension);
}

/** By the extension of their files. */
export type Languages = ReadonlyMap<string, EmbeddedLanguage>;

export async function loadLanguages(extensions: readonly string[]): Promise<Languages> {
  const wanted = EMBEDDED_LANGUAGES.filter(({ extension }) => extensions.includes(extension));
  return new Map(await Promise.all(wanted.map(async (each) => [each.extension, await each.load()] as const)));
}

export function isComponent(file: string): boolean {
  return registrationOf(file) !== undefined;
}

export interface VirtualCode {
  language: ScriptLanguage;
  text: string;
  segments: Segment[];
}

export interface ComponentParts {
  language: ScriptLanguage;
  scripts: CodeSpan[];
  template: TemplatePart[];
  /** The markup's comments, which may be directives. */
  comments: { range: Range; value: string }[];
  /** Names that scripts can use without declaring them. */
  scriptGlobals: readonly string[];
  /** The globals that the template can reach. Any other name that nothing declares is a member of the component. */
  templateGlobals: ReadonlySet<string>;
  /** Whether the template sees what the scripts declare. */
  exposesScripts: boolean;
  /** Whether an assignment to a constant in the template sets what the constant holds, and so only reads it. */
  assignsIntoConstants: boolean;
  /** What cannot be linted, each as a sentence. */
  notices: string[];
}

/** A stretch of code. */
export interface CodeSpan {
  range: Range;
  /** What the markup would take for the end of the span, so that no fix may write it. */
  terminator: RegExp;
  /** The code, at the same length, where the markup escapes some of its characters. */
  decoded?: string;
}

export type TemplatePart =
  /** A `target` is assigned to. The value of a `handler` is discarded, and it may also be a list of statements. */
  | { kind: 'value' | 'condition' | 'target' | 'handler'; span: CodeSpan }
  /** A list without its brackets, which the scripts can see too. */
  | { kind: 'typeParameters'; span: CodeSpan }
  /** Variables, written as a list of parameters without its parentheses, and the parts that see them. */
  | { kind: 'scope'; span: CodeSpan; parts: TemplatePart[] }
  /** Markup that uses the variable of this name, if there is one. */
  | { kind: 'mention'; range: Range; name: string; isWrite: boolean };
