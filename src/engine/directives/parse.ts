import type { TSESTree } from '@typescript-eslint/types';
import { canonicalName } from '../../rule/catalog.ts';
import { globalAccessOf } from '../../rule/settings.ts';
import type { GlobalAccess } from '../../syntax/globals.ts';
import type { Source } from '../../syntax/source.ts';

/** A comment that turns reports off or on again. */
export interface Toggle {
  /** Only TSLint can enable a single line. */
  action: `${'disable' | 'enable'}${'' | '-line' | '-next-line'}`;
  /** As written. None means all rules. */
  names: readonly string[];
  reason: string;
  /** Whose spelling the comment has. */
  tool: 'tslint-ng' | 'eslint' | 'tslint';
  comment: TSESTree.Comment;
}

export interface Directives {
  toggles: Toggle[];
  /** What follows `eslint` or `tslint-ng` in a comment that configures rules. */
  ruleConfigs: { text: string; comment: TSESTree.Comment }[];
  globals: Map<string, { access: GlobalAccess; comments: TSESTree.Comment[] }>;
  exported: Set<string>;
}

const MAY_HAVE_DIRECTIVE = /(?:\/[/*]|<!--)\s*(?:eslint|tslint|global|exported)/;
const MAY_CONFIGURE_RULES = /(?:\/\*|<!--)\s*(?:eslint|tslint-ng)\s/;
const TOGGLE = /^(eslint|tslint-ng)-(disable(?:-next-line|-line)?|enable)(?:\s+|$)/;
const TSLINT_TOGGLE = /^(tslint):((?:disable|enable)(?:-next-line|-line)?)(?:\s*:|\s+|$)/;
const BLOCK_DIRECTIVE = /^(eslint|tslint-ng|globals?|exported)\s+/;

/** Whether a comment may turn on a rule that the config leaves off. Needs no parse. */
export function mayConfigureRules(text: string): boolean {
  return MAY_CONFIGURE_RULES.test(text);
}

/** Whether a comment names the rule of some plugin, which another linter may run. */
export function isOfPlugin(name: string): boolean {
  return canonicalName(name).includes('/');
}

export function noDirectives(): Directives {
  return { toggles: [], ruleConfigs: [], globals: new Map(), exported: new Set() };
}

export function findDirectives(source: Pick<Source, 'text' | 'comments'>): Directives {
  const directives = noDirectives();
  if (!MAY_HAVE_DIRECTIVE.test(source.text)) return directives;
  for (const comment of source.comments) {
    if (!/^\s*(?:eslint|tslint|global|exported)/.test(comment.value)) continue;
    const [written = '', ...reasons] = comment.value.split(/\s-{2,}(?:\s|$)/);
    const text = written.trim();
    const toggle = TOGGLE.exec(text) ?? TSLINT_TOGGLE.exec(text);
    if (toggle) {
      const [head, tool, action] = toggle as unknown as [string, Toggle['tool'], Toggle['action']];
      const names = namesIn(text.slice(head.length), tool);
      directives.toggles.push({ action, names, reason: reasons.join(' -- ').trim(), tool, comment });
      continue;
    }
    const block = comment.type === 'Block' ? BLOCK_DIRECTIVE.exec(text) : null;
    if (!block) continue;
    const rest = text.slice(block[0].length);
    if (block[1] === 'exported') for (const name of listIn(rest, /[\s,]+/)) directives.exported.add(name);
    else if (block[1]!.startsWith('global')) addGlobals(rest, comment, directives.globals);
    else directives.ruleConfigs.push({ text: rest, comment });
  }
  return directives;
}

function namesIn(text: string, tool: Toggle['tool']): string[] {
  if (tool !== 'tslint') return listIn(text, /,/);
  const names = listIn(text, /[\s,]+/);
  return names.includes('all') ? [] : names;
}

function listIn(text: string, separator: RegExp): string[] {
  return text
    .split(separator)
    .map((item) => item.trim().replace(/^(['"])(.*)\1$/, '$2'))
    .filter(Boolean);
}

function addGlobals(text: string, comment: TSESTree.Comment, globals: Directives['globals']): void {
  for (const item of listIn(text.replace(/\s*:\s*/g, ':'), /[\s,]+/)) {
    const [name = '', value = ''] = item.split(':');
    globals.set(name, { access: globalAccessOf(value), comments: [...(globals.get(name)?.comments ?? []), comment] });
  }
}
