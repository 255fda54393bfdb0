// What the tests of fixing, files and git share.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { BIN, cleanEnvironment, project, tsconfig } from './project.ts';

/** A strict project that runs only the given rules. */
export function projectWith(rules, files, compilerOptions = {}) {
  const entries = Array.isArray(rules) ? Object.fromEntries(rules.map((rule) => [rule, 'error'])) : rules;
  return project({ 'tslint-ng.config.json': { rules: entries }, 'tsconfig.json': tsconfig(compilerOptions), ...files });
}

export const reasonsIn = ({ report }) => report.flatMap(({ messages }) => messages.map((each) => each.fixWithheld));

const GIT_ENVIRONMENT = {
  GIT_CONFIG_GLOBAL: '/dev/null',
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_AUTHOR_NAME: 'Test',
  GIT_AUTHOR_EMAIL: 'test@example.com',
  GIT_COMMITTER_NAME: 'Test',
  GIT_COMMITTER_EMAIL: 'test@example.com',
};

/** The command, as a shell runs it. */
export const COMMAND = `"${process.execPath}" "${BIN}"`;

/** Makes the project a repository with no commit. `git` throws where `tryGit` gives a status. */
export function withGit(folder) {
  function tryGit(args, { cwd = '.', input = '' } = {}) {
    return spawnSync('git', args, { cwd: folder.at(cwd), input, env: cleanEnvironment(GIT_ENVIRONMENT) });
  }

  function git(...args) {
    const options = typeof args.at(-1) === 'object' ? args.pop() : {};
    const { status, stdout, stderr } = tryGit(args, options);
    if (status !== 0) throw new Error(`git ${args.join(' ')}: ${stdout}${stderr}`);
    return stdout.toString();
  }

  function stage(files) {
    folder.write(files);
    git('--literal-pathspecs', 'add', '--', ...Object.keys(files));
  }

  function commitAll() {
    git('add', '-A');
    git('commit', '-m', 'Add files');
  }

  function hook(script) {
    fs.mkdirSync(folder.at('.git/hooks'), { recursive: true });
    fs.writeFileSync(folder.at('.git/hooks/pre-commit'), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  }

  git('init', '-b', 'main');
  return { ...folder, git, tryGit, stage, commitAll, hook, staged: (name) => git('show', `:${name}`) };
}

const utf16 = (text) => Buffer.from(text, 'utf16le');

/** Ways to save a text whose only characters past ASCII are `é` and `€`. */
export const ENCODINGS = {
  utf8: (text) => Buffer.from(text),
  'utf8-bom': (text) => Buffer.from(`\uFEFF${text}`),
  utf16le: (text) => utf16(text),
  'utf16le-bom': (text) => utf16(`\uFEFF${text}`),
  utf16be: (text) => utf16(text).swap16(),
  'utf16be-bom': (text) => utf16(`\uFEFF${text}`).swap16(),
  windows1252: (text) => Buffer.from(text.replaceAll('€', '\x80'), 'latin1'),
};

export const LINE_ENDS = {
  lf: (text) => text,
  crlf: (text) => text.replaceAll('\n', '\r\n'),
  mixed: (text) => text.replace('\n', '\r\n'),
};

/** The text in each encoding with each kind of line end, by file name. */
export function savedInEveryWay(text) {
  return Object.fromEntries(
    Object.entries(ENCODINGS).flatMap(([encoding, encode]) =>
      Object.entries(LINE_ENDS).map(([ends, convert]) => [`${encoding}-${ends}.ts`, encode(convert(text))]),
    ),
  );
}
