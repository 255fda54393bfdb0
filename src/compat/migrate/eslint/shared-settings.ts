import type { MigratedRule } from '../model.ts';
import { scopeWhere, type Block } from './gathered-config.ts';

const USES_REACT = 'react/jsx-uses-react';

/** The blocks with the `settings` that the rules which still run will read. */
export function settingsInUse(blocks: readonly Block[], account: readonly MigratedRule[]): readonly Block[] {
  const has = (fate: MigratedRule['fate'], names: RegExp): boolean =>
    account.some((rule) => rule.fate === fate && names.test(rule.name));
  if (!has('plugin', /./) && !has('native', /^[^@].*\//)) return [];
  let kept = has('native', /^import/) ? blocks.map(withUsualImportSettings) : blocks;
  // Other plugins, such as eslint-plugin-boundaries, resolve with these settings too.
  if (!has('plugin', /^(?!(?:react|react-hooks|jsx-a11y|@next\/next)\/)/)) kept = kept.map(withoutImportLoaders);
  if (!account.some(({ name, fate }) => name === USES_REACT && fate === 'native')) return kept;
  // With this setting, JSX uses `React` whatever the tsconfig says, as it did through that rule.
  const scope = scopeWhere(blocks, ({ rules }) => rules?.get(USES_REACT)?.severity);
  return [{ scope, settings: { react: { pragma: 'React' } } }, ...kept];
}

/** Our rules read the settings of eslint-plugin-import, which import-x has under its own prefix. */
function withUsualImportSettings(block: Block): Block {
  const own = Object.entries(block.settings ?? {}).filter(([key]) => /^import-x\/(?!resolver|parsers)/.test(key));
  const usual = Object.fromEntries(own.map(([key, value]) => [key.replace('import-x', 'import'), value]));
  return { ...block, settings: { ...usual, ...block.settings } };
}

/** Leaves out the settings that only the plugins read. */
function withoutImportLoaders(block: Block): Block {
  const kept = Object.entries(block.settings ?? {}).filter(
    ([key]) => !/^import(?:-x\/|\/(?:parsers|resolver))/.test(key),
  );
  return { ...block, settings: Object.fromEntries(kept) };
}
