import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { checkout, installOnce, scratchFolder } from '../work-folder.ts';
import { parseEslintFormat, withoutPluginPrefix } from './eslint-format.ts';
import type { Job, Linter, RuleSet } from './linter.ts';

// The peers take a second to load, which a run on stored reports should not pay.
const require = createRequire(import.meta.url);

interface TypescriptEslint {
  plugin: { rules: Record<string, { meta: { deprecated?: unknown } }> };
  configs: Record<string, { rules?: Record<string, unknown> }[]>;
}

const typescriptEslint = (): TypescriptEslint => require('typescript-eslint') as TypescriptEslint;
const coreRules = (): Map<string, unknown> =>
  (require('eslint/use-at-your-own-risk') as { builtinRules: Map<string, unknown> }).builtinRules;

export function installedVersion(packageName: string): string {
  return (require(`${packageName}/package.json`) as { version: string }).version;
}

export function eslintHas(rule: string): boolean {
  return rule in typescriptEslint().plugin.rules || coreRules().has(rule);
}

/** typescript-eslint's version of a rule, unless it has given the rule back to ESLint. */
function idOf(rule: string): string {
  const extension = typescriptEslint().plugin.rules[rule];
  return extension && !(extension.meta.deprecated && coreRules().has(rule)) ? `@typescript-eslint/${rule}` : rule;
}

/** The rules that typescript-eslint's presets turn on for `.ts` files, with their options. */
export function presetRules(presets: string[]): RuleSet {
  const settings: Record<string, unknown> = {};
  for (const preset of presets) {
    const configs = typescriptEslint().configs[preset.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase())];
    if (!configs) throw new Error(`typescript-eslint has no preset ${preset}`);
    for (const config of configs) Object.assign(settings, config.rules);
  }
  const rules: RuleSet = {};
  for (const [id, setting] of Object.entries(settings)) {
    const [severity, ...options] = [setting].flat();
    if (severity !== 'off') rules[withoutPluginPrefix(id)] = options;
  }
  return rules;
}

/** The set-up that typescript-eslint documents for Vue. */
function withVueParser(): string {
  const folder = installOnce('peers/vue-eslint-parser-10.5.1', { 'vue-eslint-parser': '10.5.1' });
  return `config.files.push('**/*.vue');
    config.languageOptions.parser = require(${JSON.stringify(path.join(folder, 'node_modules/vue-eslint-parser'))});
    Object.assign(config.languageOptions.parserOptions, { parser, extraFileExtensions: ['.vue'] });`;
}

/** Gives the path of the config. */
export function writeEslintConfig({ project, rules }: Job): string {
  const settings = Object.entries(rules).map(([rule, options]) => [idOf(rule), ['error', ...options]] as const);
  const config = path.join(scratchFolder(), 'eslint.config.cjs');
  fs.writeFileSync(
    config,
    `const { parser, plugin } = require(${JSON.stringify(require.resolve('typescript-eslint'))});
      const config = {
        files: ['**/*.{js,ts,tsx}'],
        plugins: { '@typescript-eslint': plugin },
        languageOptions: { parser, parserOptions: { projectService: true, tsconfigRootDir: ${JSON.stringify(project.folder)} } },
        rules: ${JSON.stringify(Object.fromEntries(settings))},
      };
      ${project.files.some((file) => file.endsWith('.vue')) ? withVueParser() : ''}
      module.exports = [config];`,
  );
  return config;
}

export const eslint: Linter = {
  name: 'eslint',
  prepare(job) {
    const { project, fix } = job;
    const nodeArguments = [
      // Node's default heap limit depends on the machine, and the larger jobs need gigabytes.
      '--max-old-space-size=8192',
      path.join(checkout, 'node_modules/eslint/bin/eslint.js'),
      ...['--config', writeEslintConfig(job), '--format', 'json', '--no-inline-config'],
      ...(fix ? ['--fix'] : []),
      ...project.paths,
    ];
    return { nodeArguments };
  },
  parse: parseEslintFormat,
};
