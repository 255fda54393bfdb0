import fs from 'node:fs';
import path from 'node:path';
import { attempt } from '../../base/errors.ts';
import { statOf } from '../../base/files/folders.ts';
import type { IgnoreSettings } from '../../base/files/gitignore.ts';
import { fieldsOf, git } from './repository.ts';

const SETTINGS = '^core\\.(excludesfile|ignorecase)$';

/** Where git cannot be run, or distrusts the repository, its defaults hold. */
export function ignoreSettingsOf(top: string): IgnoreSettings {
  // Git fails if neither is set.
  const output = attempt(() => git(top, ['config', '-z', '--get-regexp', SETTINGS])) ?? Buffer.of();
  const values = new Map(fieldsOf(output).map(entryOf));
  const given = values.get('core.excludesfile');
  // Only git knows where `~user` and `%(prefix)` lead.
  const expanded = /^[~%]/.test(given ?? '')
    ? attempt(() => fieldsOf(git(top, ['config', '-z', '--type=path', 'core.excludesfile']))[0])
    : (given ?? defaultExcludesFile());
  return {
    files: [path.join(commonFolderOf(top), 'info', 'exclude'), ...(expanded ? [path.resolve(top, expanded)] : [])],
    ignoresCase: !/^(?:false|no|off|0|)$/i.test(values.get('core.ignorecase') ?? ''),
  };
}

/** A key with no value is true. */
function entryOf(field: string): [string, string] {
  const [key = '', value = 'true'] = field.split('\n');
  return [key, value];
}

function defaultExcludesFile(): string | undefined {
  const { XDG_CONFIG_HOME: configs, HOME, USERPROFILE } = process.env;
  if (configs) return path.join(configs, 'git', 'ignore');
  const home = HOME ?? USERPROFILE;
  return home && path.join(home, '.config', 'git', 'ignore');
}

/** In a submodule or a linked worktree, `.git` is a file that names the real folder. */
function commonFolderOf(top: string): string {
  const follow = (folder: string, name: string): string | undefined => {
    const file = path.join(folder, name);
    const text = statOf(file)?.isFile() ? attempt(() => fs.readFileSync(file, 'utf8')) : undefined;
    return text && path.resolve(folder, text.replace(/^gitdir: /, '').trimEnd());
  };
  const own = follow(top, '.git') ?? path.join(top, '.git');
  return follow(own, 'commondir') ?? own;
}
