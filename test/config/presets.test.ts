import js from '@eslint/js';
import tseslint from 'typescript-eslint';
import { builtInRules } from '../../src/rule/built-in-rules.ts';
import { Config } from '../../src/config/config.ts';
import { PRESET_NAMES, presetLayers } from '../../src/config/presets.ts';
import { RuleRegistry } from '../../src/config/registry.ts';
import { withDefaults } from '../../src/config/rule-entry.ts';
import { canonicalName, explainUnknownRule } from '../../src/rule/catalog.ts';

const camelCase = (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
const peerConfigsOf = (name) =>
  name === 'js-recommended' ? [js.configs.recommended] : tseslint.configs[camelCase(name)];

/** The options of each rule that the peer's presets turn on for a file. */
function peerRules(presets, file) {
  const configs = presets.flatMap(peerConfigsOf).filter(({ files }) => !files || file.endsWith('.ts'));
  const entries = Object.entries(Object.assign({}, ...configs.map(({ rules }) => rules)));
  const enabled = entries.flatMap(([name, entry]) => {
    const [severity, ...options] = [entry].flat();
    const rule = builtInRules.get(canonicalName(name));
    return severity === 'off' ? [] : [[canonicalName(name), rule ? withDefaults(rule, options) : options]];
  });
  return Object.fromEntries(enabled);
}

function ourRules(presets, file) {
  const layers = presets.flatMap((name) => presetLayers(name, builtInRules));
  const config = new Config({ file: undefined, folder: process.cwd(), layers, inlineConfig: true }, new RuleRegistry());
  const enabled = Object.entries(config.settingsFor(file).rules).filter(([, { severity }]) => severity === 2);
  return Object.fromEntries(enabled.map(([name, { options }]) => [name, options]));
}

describe.each(['file.ts', 'file.js'])('in %s', (file) => {
  const combinations = [
    ['js-recommended', 'recommended-type-checked'],
    ['js-recommended', 'strict-type-checked', 'stylistic-type-checked'],
  ];

  test.each([...PRESET_NAMES.filter(peerConfigsOf).map((name) => [name]), ...combinations].map((presets) => [presets]))(
    "%j has the peer's rules and options",
    (presets) => expect(ourRules(presets, file)).toEqual(peerRules(presets, file)),
  );
});

test('each rule that typescript-eslint deprecated is a rule here, or points to its successor', () => {
  const deprecated = Object.entries(tseslint.plugin.rules).filter(
    ([name, { meta }]) => meta.deprecated && !builtInRules.has(name),
  );
  expect(deprecated.length).toBeGreaterThan(0);
  for (const [name, { meta }] of deprecated) {
    const explanation = explainUnknownRule(`@typescript-eslint/${name}`, builtInRules);
    expect(explanation).toContain('is deprecated');
    const successors = (meta.deprecated.replacedBy ?? []).map(({ rule }) => canonicalName(rule.name));
    for (const successor of successors.filter((each) => !each.includes('/')))
      expect(explanation).toContain(`"${successor}"`);
  }
});
