import path from 'node:path';
import { pathToFileURL } from 'node:url';
import manifest from '../../package.json' with { type: 'json' };
import { relativePath } from '../base/files/paths.ts';
import { FATAL_ERROR, FAULTY_COMMENT, fingerprintsOf, ruleNameOf } from '../base/results/identity.ts';
import { extentOf, startColumnOf, type Extent, type LintMessage, type TextEdit } from '../base/results/message.ts';
import type { Outcome } from '../base/results/outcome.ts';
import { bomAfter } from '../base/text/bom.ts';
import { LineIndex } from '../base/text/lines.ts';
import type { RuleInfo } from '../rule/catalog.ts';
import type { ReportContext } from './context.ts';
import { pageOf } from './rule-page.ts';
import { plain, printable, safeJson } from './terminal.ts';

const SCHEMA = 'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';

const SUMMARIES_WITHOUT_RULE = new Map([
  [FATAL_ERROR, 'The file could not be checked.'],
  [FAULTY_COMMENT, 'A comment that disables or configures rules is wrong, or has no effect.'],
]);

/** SARIF 2.1.0. Suppressed problems are left out, since GitHub would show them as open alerts. */
export function formatSarif(outcomes: readonly Outcome[], { root, ruleNamed, hasFailed }: ReportContext): string {
  const ruleIds = [...new Set(outcomes.flatMap(({ result }) => result.messages.map(ruleNameOf)))].sort();
  const rules = ruleIds.map((id) => descriptorOf(id, ruleNamed(id)));
  const run = {
    tool: { driver: { name: manifest.name, version: manifest.version, rules } },
    invocations: [{ executionSuccessful: !hasFailed }],
    columnKind: 'utf16CodeUnits',
    newlineSequences: ['\r\n', '\n', '\r', '\u2028', '\u2029'],
    results: outcomes.flatMap((outcome) => resultsOf(outcome, relativePath(root, outcome.path), ruleIds)),
  };
  return safeJson({ $schema: SCHEMA, version: '2.1.0', runs: [run] });
}

function descriptorOf(id: string, rule: RuleInfo | undefined): object {
  const summary = rule?.summary || (SUMMARIES_WITHOUT_RULE.get(id) ?? `Problems reported as ${id}.`);
  const help = rule?.why ? { ...textOf(`${summary}\n\n${rule.why}`), markdown: printable(pageOf(rule)) } : undefined;
  return {
    id: plain(id),
    shortDescription: textOf(summary),
    fullDescription: textOf(summary),
    help: help ?? textOf(summary),
  };
}

function resultsOf(outcome: Outcome, name: string, ruleIds: readonly string[]): object[] {
  const artifactLocation = artifactAt(name);
  const locationOf = (extent: Extent): object => ({ physicalLocation: { artifactLocation, region: regionOf(extent) } });
  const fingerprints = fingerprintsOf(outcome, name);
  const lines = new LineIndex(outcome.text ?? '');
  return outcome.result.messages.map((problem, index) => {
    const fixes = editsOf(problem).map(({ desc, fix }) => ({
      description: textOf(desc),
      artifactChanges: [{ artifactLocation, replacements: [replacementOf(fix, lines)] }],
    }));
    return {
      ruleId: plain(ruleNameOf(problem)),
      ruleIndex: ruleIds.indexOf(ruleNameOf(problem)),
      level: problem.severity === 2 ? 'error' : 'warning',
      message: textOf(problem.message),
      locations: [locationOf(problem)],
      relatedLocations: problem.related?.map((other, id) => ({
        id,
        message: textOf(other.message),
        ...locationOf(other),
      })),
      partialFingerprints: { 'tslint-ng/v1': fingerprints[index] },
      fixes: fixes.length > 0 ? fixes : undefined,
    };
  });
}

function artifactAt(name: string): object {
  // A file on another drive has no relative path.
  if (path.isAbsolute(name)) return { uri: pathToFileURL(name).href };
  return { uri: name.toWellFormed().split('/').map(encodeURIComponent).join('/'), uriBaseId: '%SRCROOT%' };
}

/** The schema wants each only once, and UTF-8 cannot hold half of a surrogate pair. */
function editsOf({ fix, suggestions = [] }: LintMessage): { desc: string; fix: TextEdit }[] {
  const edits = [
    ...(fix ? [{ desc: 'Apply the fix.', fix }] : []),
    ...suggestions.map((suggestion) => ({ desc: `Suggestion: ${suggestion.desc}`, fix: suggestion.fix })),
  ];
  const distinct = new Map(edits.map((edit) => [JSON.stringify(edit.fix), edit]));
  // A region cannot name the BOM.
  return [...distinct.values()].filter((edit) => edit.fix.text.isWellFormed() && bomAfter(edit.fix) === undefined);
}

function replacementOf({ range, text }: TextEdit, lines: LineIndex): object {
  const deletedRegion = { ...regionOf(extentOf(range, lines)), charOffset: range[0], charLength: range[1] - range[0] };
  return { deletedRegion, insertedContent: { text } };
}

function regionOf(extent: Extent): object {
  const { line, endLine, endColumn } = extent;
  return { startLine: line, startColumn: startColumnOf(extent), endLine, endColumn };
}

/** Even in plain text, SARIF reads `{0}` as a placeholder and `[a](b)` as a link. */
function textOf(given: string): { text: string } {
  const text = printable(given).replace(/[{}]/g, '$&$&');
  return { text: text.includes('](') ? text.replace(/[[\]\\]/g, '\\$&') : text };
}
