// What eslint-plugin-import and its forks need in a TypeScript project.
import { isRecord } from '../../../base/schema/check.ts';
import type { RuleEntry } from '../../../config/rule-entry.ts';
import { prefixOfRule } from '../../../rule/catalog.ts';
import type { MigratedRule } from '../model.ts';
import { installedMajor } from './packages.ts';
import type { Block } from './gathered-config.ts';
import { EVERYWHERE, EXTENSIONS, overlap, TYPESCRIPT_FILES } from './scope.ts';
import { resolversIn } from './built-in-versions.ts';

const PREFIXES = ['import', 'import-x'];
/** `no-unresolved` is not among them, since the compiler says nothing about a missing style sheet. */
const COVERED_BY_COMPILER = ['default', 'named', 'namespace', 'no-named-as-default-member'];
const TYPESCRIPT = TYPESCRIPT_FILES.map(({ extension }) => `.${extension}`);
const SOURCES = EXTENSIONS.filter((extension) => extension !== 'vue').map((extension) => `.${extension}`);

/** Whether the team has made the plugins find TypeScript files. Then their reports are the ones that it wants. */
export function resolvesTypeScript(blocks: readonly Block[]): boolean {
  return resolversIn(blocks).some(
    ({ name, options }) =>
      name === 'typescript' || (isRecord(options) && [options['extensions']].flat().includes('.ts')),
  );
}

/** Turns off the rules that the compiler covers. It goes after all other blocks. */
export function compilerBlock(blocks: readonly Block[]): Block {
  return { scope: TYPESCRIPT_FILES, rules: new Map(coveredRules(blocks).map((name) => [name, { severity: 0 }])) };
}

/** Says so in the account, in which those that were on only in TypeScript files are missing. */
export function withCompilerRules(account: readonly MigratedRule[], blocks: readonly Block[]): MigratedRule[] {
  const covered = coveredRules(blocks);
  const entries = covered.map((name): MigratedRule => {
    const entry = account.find((each) => each.name === name);
    return entry?.fate === 'plugin' || entry?.fate === 'native'
      ? { ...entry, detail: 'off in TypeScript files' }
      : (entry ?? { name, fate: 'compiler' });
  });
  return [...account.filter(({ name }) => !covered.includes(name)), ...entries];
}

function coveredRules(blocks: readonly Block[]): string[] {
  const inTypeScript = blocks.filter(({ scope }) => overlap(scope, TYPESCRIPT_FILES));
  const names = PREFIXES.flatMap((prefix) => COVERED_BY_COMPILER.map((rule) => `${prefix}/${rule}`));
  return names.filter((name) => inTypeScript.some(({ rules }) => rules?.get(name)?.severity));
}

/** Lets the plugins that are in use find and read TypeScript files. */
export function withImportSettings(blocks: readonly Block[], folder: string): readonly Block[] {
  const isUsed = (prefix: string): boolean =>
    blocks.some(({ rules = [] }) =>
      [...rules].some(([name, { severity }]) => severity && prefixOfRule(name) === prefix),
    );
  return PREFIXES.filter(isUsed).reduce(
    (earlier, prefix) => [defaultsFor(prefix, folder), ...earlier].map((block) => widened(block, prefix)),
    blocks,
  );
}

function defaultsFor(prefix: string, folder: string): Block {
  const isInstalled = (name: string): boolean => installedMajor(name, folder) !== undefined;
  // This resolver reads a tsconfig's `paths`, and takes `./a.js` for `./a.ts`.
  const addsResolver = isInstalled('eslint-import-resolver-typescript');
  const settings = {
    [`${prefix}/extensions`]: SOURCES,
    [`${prefix}/resolver`]: { ...(addsResolver && { typescript: true }), node: { extensions: [...SOURCES, '.json'] } },
    ...(isInstalled('@typescript-eslint/parser') && {
      [`${prefix}/parsers`]: { '@typescript-eslint/parser': TYPESCRIPT },
    }),
  };
  return { scope: EVERYWHERE, settings };
}

/** Adds TypeScript's extensions wherever the block lists those of JavaScript. */
function widened(block: Block, prefix: string): Block {
  const settings = { ...block.settings };
  const widen = (list: unknown): unknown =>
    Array.isArray(list) ? [...new Set([...(list as unknown[]), ...TYPESCRIPT])] : list;
  const { [`${prefix}/extensions`]: extensions, [`${prefix}/resolver`]: resolver } = settings;
  if (extensions) settings[`${prefix}/extensions`] = widen(extensions);
  if (isRecord(resolver) && isRecord(resolver['node']) && resolver['node']['extensions']) {
    const node = { ...resolver['node'], extensions: widen(resolver['node']['extensions']) };
    settings[`${prefix}/resolver`] = { ...resolver, node };
  }
  const rules = new Map(block.rules);
  const entry = rules.get(`${prefix}/extensions`);
  if (entry?.options) rules.set(`${prefix}/extensions`, withTypeScriptChoices(entry));
  return { ...block, rules, settings };
}

/** The rule says for each extension whether imports spell it out. What holds for `js` should hold for `ts`. */
function withTypeScriptChoices({ severity, options = [] }: RuleEntry): RuleEntry {
  const mirrored = (option: unknown): unknown => {
    if (!isRecord(option)) return option;
    if (option['pattern']) return { ...option, pattern: mirrored(option['pattern']) };
    const choices = Object.entries(option).filter(([extension]) => /^[cm]?jsx?$/.test(extension));
    return { ...Object.fromEntries(choices.map(([name, choice]) => [name.replace('j', 't'), choice])), ...option };
  };
  return { severity, options: options.map(mirrored) };
}
