import globalSets from 'globals';
import type { Schema } from '../base/schema/option.ts';
import type { SourceType } from '../syntax/source-kinds.ts';
import { PRESET_NAMES } from './presets.ts';
import type { SeverityName } from './rule-entry.ts';

export const CONFIG_VERSION = 1;

export interface SettingsSection {
  rules?: Record<string, unknown>;
  globals?: Record<string, string | boolean>;
  environments?: string[];
  sourceType?: SourceType;
  settings?: Record<string, unknown>;
  inlineConfig?: boolean;
  unusedDisableComments?: SeverityName;
  project?: string | string[];
}

export interface TslintSection {
  lintFile?: string;
  /** In TSLint's notation. */
  rules?: Record<string, boolean | readonly unknown[] | { severity?: string; options?: unknown }>;
  rulesDirectory?: string | string[];
}

export interface PluginSection {
  from: string;
  only?: 'missing';
  types?: boolean | (string | string[])[];
}

export interface ConfigFile extends SettingsSection {
  extends?: string | string[];
  ignores?: string[];
  lintTracked?: boolean;
  plugins?: Record<string, string | PluginSection>;
  tslint?: TslintSection;
  overrides?: (SettingsSection & { files: string | (string | string[])[]; ignores?: string[]; extends?: string[] })[];
}

export const strings: Schema = { type: 'array', items: { type: 'string' } };
export const oneOrMoreStrings: Schema = { anyOf: [{ type: 'string' }, strings] };

const settings: Record<keyof SettingsSection, Schema> = {
  rules: { type: 'object', description: 'A severity, or a severity and options, for each rule.' },
  globals: {
    type: 'object',
    additionalProperties: { enum: ['readonly', 'writable', 'off', 'readable', 'writeable', true, false] },
    description: 'Global variables that the code may use.',
  },
  environments: { type: 'array', items: { enum: Object.keys(globalSets) }, description: 'Named sets of globals.' },
  sourceType: { enum: ['module', 'script', 'commonjs'], description: 'How top-level names are scoped.' },
  settings: { type: 'object', description: 'Settings that all rules can read.' },
  inlineConfig: { type: 'boolean', description: 'Whether comments may disable and configure rules.' },
  unusedDisableComments: { enum: ['off', 'warn', 'error'], description: 'For comments that suppress nothing.' },
  project: { ...oneOrMoreStrings, description: 'Tsconfigs to try before the nearest one.' },
};

const tslintEntry: Schema = {
  anyOf: [
    { type: 'boolean' },
    { type: 'array' },
    {
      type: 'object',
      additionalProperties: false,
      properties: { severity: { enum: ['default', 'error', 'warning', 'warn', 'off', 'none'] }, options: {} },
    },
  ],
};

const tslint: Schema = {
  type: 'object',
  additionalProperties: false,
  description: 'TSLint rules to run, which needs the package `tslint`.',
  properties: {
    lintFile: { type: 'string', description: 'A TSLint config.' },
    rules: { type: 'object', additionalProperties: tslintEntry, description: 'These override those of `lintFile`.' },
    rulesDirectory: { ...oneOrMoreStrings, description: 'Folders or packages with further rules.' },
  },
};

const plugin: Schema = {
  type: 'object',
  additionalProperties: false,
  required: ['from'],
  properties: {
    from: { type: 'string', description: 'A file or a package.' },
    only: { enum: ['missing'], description: 'Takes only the rules that are not built in.' },
    types: {
      anyOf: [{ type: 'boolean' }, { type: 'array', items: oneOrMoreStrings, minItems: 1 }],
      description: 'With `false`, its ESLint rules get no Program. With globs, they get one only in those files.',
    },
  },
};

/** The entries of `rules` are checked apart, against each rule's own options. */
export const CONFIG_SCHEMA: Schema = {
  type: 'object',
  additionalProperties: false,
  properties: {
    $schema: { type: 'string' },
    version: { enum: [CONFIG_VERSION], description: 'The version of the config format. Left out, it is 1.' },
    extends: { ...oneOrMoreStrings, description: 'Presets, config files or packages to build on.' },
    ignores: { ...strings, description: 'Globs of files not to lint.' },
    lintTracked: { type: 'boolean', description: 'Lint the files that git tracks, even if its ignore patterns match.' },
    plugins: {
      type: 'object',
      additionalProperties: { anyOf: [{ type: 'string' }, plugin] },
      description: 'A file or a package of rules for each prefix.',
    },
    tslint,
    ...settings,
    overrides: {
      type: 'array',
      description: 'Settings for some files only.',
      items: {
        type: 'object',
        additionalProperties: false,
        required: ['files'],
        properties: {
          files: { anyOf: [{ type: 'string' }, { type: 'array', items: oneOrMoreStrings, minItems: 1 }] },
          ignores: strings,
          extends: { type: 'array', items: { enum: PRESET_NAMES } },
          ...settings,
        },
      },
    },
  },
};
