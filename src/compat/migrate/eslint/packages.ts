import { installedVersion } from '../../../base/files/packages.ts';

/** The package that a short name such as `airbnb/hooks`, `@scope` or `@scope/web` stands for. */
export function packageNameOf(name: string, kind: 'eslint-config' | 'eslint-plugin'): string {
  const [, scope = '', rest = ''] = /^(?:(@[^/]+)\/?)?(.*)$/.exec(name)!;
  const isFull = rest.startsWith(`${kind}-`) || (scope !== '' && rest.split('/')[0] === kind);
  const full = isFull ? rest : [kind, rest].filter(Boolean).join('-');
  return scope ? `${scope}/${full}` : full;
}

/** What the names of a plugin's rules start with. */
export function prefixOfPlugin(name: string): string {
  return name.replace(/^(@[^/]+)\/eslint-plugin$/, '$1').replace(/(?<=^|^@[^/]+\/)eslint-plugin-/, '');
}

export function installedMajor(name: string, folder: string): number | undefined {
  const version = installedVersion(name, folder);
  return version === undefined ? undefined : Number.parseInt(version, 10);
}
