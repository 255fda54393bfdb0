// Whatever a release offered keeps working. Additions pass.
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { parseArguments } from '../../src/cli/arguments.ts';
import { project } from '../support/project.ts';
import { membersOf, openDeclarations } from './members.ts';
import { narrowings } from './narrowing.ts';
import { SOURCES } from './sample.ts';
import { exportsOf, manifestOf, presetOf, rulesFor, schemasOf } from './surface.ts';

const root = path.resolve(import.meta.dirname, '../..');
const records = path.join(import.meta.dirname, 'records');

/** A rule may have gained further options, and keys in those that it had. */
function expectRules(current, released) {
  const asObjects = (rules) => Object.fromEntries(Object.entries(rules).map(([name, entry]) => [name, { ...entry }]));
  expect(asObjects(current)).toMatchObject(asObjects(released));
}

describe.each(fs.readdirSync(records))('what %s released', (release) => {
  const text = (name) => fs.readFileSync(path.join(records, release, name), 'utf8');
  const json = (name) => JSON.parse(text(name));

  it('is still exported, to import and to require', () => {
    const { bin, exports } = manifestOf(root);
    expect(Object.keys(bin)).toEqual(expect.arrayContaining(json('manifest.json').bin));
    expect(Object.keys(exports)).toEqual(expect.arrayContaining(json('manifest.json').paths));
    expect(exportsOf(root)).toMatchObject(json('exports.json'));
  });

  describe('types', () => {
    const file = path.join(records, release, 'program.ts');
    let declarations;
    beforeAll(() => {
      declarations = openDeclarations(root, [file]);
      return () => (declarations = undefined);
    });

    it('can be assigned as before', () => {
      const { program } = declarations;
      const source = program.getSourceFile(file);
      const errors = [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)];
      expect(ts.formatDiagnostics(errors, ts.createCompilerHost({}))).toBe('');
    });

    it('have all their members and parameters', () => {
      const released = text('members.txt').trimEnd().split(/\r?\n/);
      const current = new Set(membersOf(declarations, released));
      expect(released.filter((member) => !current.has(member))).toEqual([]);
    });
  });

  it.each(Object.entries(json('flags.json')))('the command %s takes its flags', (name, flags) => {
    expect(parseArguments([name]).name).toBe(name);
    for (const flag of flags) expect(() => parseArguments([name, flag]), flag).not.toThrow();
  });

  it('a config takes its keys and values', () => {
    expect(narrowings(json('config-schema.json'), schemasOf(root).config, 'config')).toEqual([]);
  });

  it('each rule has its names, options and defaults', () => {
    const { rules } = schemasOf(root);
    const faults = Object.entries(json('rule-schemas.json')).flatMap(([name, schema]) =>
      (name.includes('/') ? [name] : [name, `@typescript-eslint/${name}`]).flatMap((id) =>
        narrowings(schema, rules[id], id),
      ),
    );
    expect(faults).toEqual([]);
  });

  it.each(Object.entries(json('presets.json')))('the preset "%s" holds its rules', (name, released) => {
    const current = presetOf(root, name, project().root);
    for (const language of ['typescript', 'javascript']) {
      expectRules(current[language], released[language]);
      // With no config, nobody has asked for more.
      if (name === '') expect(Object.keys(current[language]).sort()).toEqual(Object.keys(released[language]).sort());
    }
  });

  it.each(['init', 'migrate'])('the config that %s wrote means the same', (name) => {
    const folder = project({ ...SOURCES, 'tslint-ng.config.json': text(`${name}.jsonc`) }).root;
    for (const [file, rules] of Object.entries(json(`${name}-rules.json`))) {
      expectRules(rulesFor(root, file, folder), rules);
    }
  });

  describe('the baseline', () => {
    const recorded = Object.values(json('baseline.json').files).flatMap((rules) =>
      Object.entries(rules).flatMap(([rule, entries]) =>
        Object.values(entries).flatMap((times) => Array(times).fill(rule)),
      ),
    );
    const stored = { 'tslint-ng.config.json': text('init.jsonc'), 'tslint-ng.baseline.json': text('baseline.json') };
    const knownIn = ({ report }) => report.flatMap((file) => file.suppressedMessages.map(({ ruleId }) => ruleId));

    it('holds each of its problems, whatever the format', () => {
      const { check, read } = project({ ...SOURCES, ...stored });
      const formats = ['pretty', 'stylish', 'sarif', 'github', 'gitlab', 'junit', 'checkstyle'];
      const result = check(['--type-check', ...formats.map((format) => `--format=${format}:${format}.out`)]);
      expect(knownIn(result).sort()).toEqual(recorded.toSorted());
      expect(read('tslint-ng.baseline.json')).toBe(text('baseline.json'));
    });

    it('knows them in a renamed file, by the lines around them', () => {
      const { 'src/orders.ts': moved, ...others } = SOURCES;
      const { check } = project({ ...others, 'src/moved.ts': moved, ...stored });
      expect(knownIn(check(['--type-check'])).sort()).toEqual(recorded.toSorted());
    });
  });
});
