// The configs that an eslintrc file can name although neither ESLint nor typescript-eslint is installed any more.
import { PRESET_NAMES, presetLayers } from '../../../config/presets.ts';
import { builtInRules } from '../../../rule/built-in-rules.ts';
import type { Eslintrc } from './eslintrc-file.ts';
import { installedMajor } from './packages.ts';
import { TYPESCRIPT_FILES } from './scope.ts';

/** How the recommended set of each major version of ESLint differs from that of the next. */
const RECOMMENDED_UNTIL = [
  { major: 9, without: ['no-unassigned-vars', 'no-useless-assignment', 'preserve-caught-error'], with: [] },
  {
    major: 8,
    without: [
      'no-constant-binary-expression',
      'no-empty-static-block',
      'no-new-native-nonconstructor',
      'no-unused-private-class-members',
    ],
    with: ['no-extra-semi', 'no-inner-declarations', 'no-mixed-spaces-and-tabs', 'no-new-symbol'],
  },
];

/** The last version that reads eslintrc files by default. */
export const ESLINTRC_MAJOR = 8;

export function builtInEslintrc(name: string, folder: string): Eslintrc | undefined {
  if (name === 'eslint:recommended') return recommended(installedMajor('eslint', folder) ?? ESLINTRC_MAJOR);
  const [, preset] = /^plugin:@typescript-eslint\/(.*)$/.exec(name) ?? [];
  return preset === undefined ? undefined : typeScriptConfig(preset.replace('requiring-type-checking', 'type-checked'));
}

function recommended(version: number): Eslintrc {
  const changes = RECOMMENDED_UNTIL.filter(({ major }) => version <= major);
  const names = [...presetLayers('js-recommended', builtInRules)[0]!.rules.keys()]
    .filter((name) => !changes.some((change) => change.without.includes(name)))
    .concat(changes.flatMap((change) => change.with));
  return { rules: Object.fromEntries(names.map((name) => [name, 'error'])) };
}

function typeScriptConfig(name: string): Eslintrc | undefined {
  const base: Eslintrc = { parser: '@typescript-eslint/parser', parserOptions: { sourceType: 'module' } };
  if (name === 'base') return base;
  if (name === 'disable-type-checked') {
    const typed = [...builtInRules.values()].filter((rule) => rule.needsTypes);
    return { rules: Object.fromEntries(typed.map((rule) => [`@typescript-eslint/${rule.name}`, 'off'])) };
  }
  const preset = name.replace(/-only$/, '').replace(/^eslint-/, '');
  if (!PRESET_NAMES.includes(preset) || preset === 'js-recommended') return undefined;
  const [inTypeScript, own] = presetLayers(preset, builtInRules);
  const files = TYPESCRIPT_FILES.map(({ extension }) => `*.${extension}`);
  const rules = Object.fromEntries([...inTypeScript!.rules].map(([id, { severity }]) => [id, severity]));
  const overrides = [{ files, rules }];
  if (name === 'eslint-recommended') return { overrides };
  const members = [...own!.rules].filter(([id]) => !name.endsWith('-only') || builtInRules.get(id)!.needsTypes);
  const entries = members.flatMap(([id, { options = [] }]): [string, unknown][] => [
    [id, 'off'],
    [`@typescript-eslint/${id}`, ['error', ...options]],
  ]);
  return { ...base, overrides, rules: Object.fromEntries(entries) };
}
