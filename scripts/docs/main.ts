// Writes docs/rules and the README's picture. With `--check`, it only fails if that would change anything.
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import fastGlob from 'fast-glob';
import { PRESET_NAMES, presetsHolding } from '../../src/config/presets.ts';
import { pageOf } from '../../src/report/rule-page.ts';
import { builtInRules, topicsByRule } from '../../src/rule/built-in-rules.ts';
import type { RuleInfo } from '../../src/rule/catalog.ts';
import { outputPicture } from './picture.ts';

function rowOf(rule: RuleInfo): string {
  const holding = presetsHolding(rule);
  const families = ['js-recommended', 'recommended', 'strict', 'stylistic', 'react', 'jsx-a11y', 'import'].filter(
    (family) => holding.some((name) => name.startsWith(family)),
  );
  const shown = families.filter((family) => family !== 'strict' || !families.includes('recommended'));
  const cells = [
    `[${rule.name}](${rule.name}.md)`,
    rule.summary.replaceAll('|', '\\|'),
    shown.join(', '),
    rule.needsTypes ? 'yes' : '',
    rule.fixable ? 'yes' : '',
  ];
  return `| ${cells.join(' | ')} |`;
}

function indexPage(): string {
  const sections = [...new Set(topicsByRule.values())].map((topic) => {
    const rules = [...builtInRules.values()].filter(({ name }) => topicsByRule.get(name) === topic);
    const head = ['| Rule | Finds | Presets | Types | Fix |', '| --- | --- | --- | --- | --- |'];
    return [`## ${topic}`, '', ...head, ...rules.map(rowOf)].join('\n');
  });
  const introduction =
    `There are ${builtInRules.size} rules and ${PRESET_NAMES.length} presets. \`strict\` also holds all of ` +
    '`recommended`. A rule that needs types is only in the `-type-checked` form of its preset. ' +
    '`npm run docs` writes these pages from the rules.';
  return `${['# Rules', introduction, ...sections].join('\n\n')}\n`;
}

const folder = fileURLToPath(new URL('../../docs', import.meta.url));
const pages = new Map([...builtInRules].map(([name, rule]) => [`rules/${name}.md`, pageOf(rule)]));
pages.set('rules/README.md', indexPage());
pages.set('output.svg', outputPicture());

const read = (name: string): string => fs.readFileSync(path.join(folder, name), 'utf8').replaceAll('\r\n', '\n');
const generated = fastGlob.sync(['rules/**', 'output.svg'], { cwd: folder });
const existing = new Map(generated.map((name) => [name, read(name)]));
const stale = [...new Set([...pages.keys(), ...existing.keys()])].filter(
  (name) => pages.get(name) !== existing.get(name),
);

if (!process.argv.includes('--check')) {
  for (const name of stale) {
    const page = pages.get(name);
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    if (page === undefined) fs.rmSync(path.join(folder, name));
    else fs.writeFileSync(path.join(folder, name), page);
  }
} else if (stale.length > 0) {
  console.error(`These files in docs are out of date: ${stale.join(', ')}. Run \`npm run docs\`.`);
  process.exitCode = 1;
}
