import type { CheckContext } from 'tslint-ng';
import { isCoreModule } from './origins.ts';
import type { RecordedReference } from './recorded-references.ts';

type Place = Pick<CheckContext<unknown>, 'path' | 'project' | 'settings'>;

/** The extensions that the settings give the plugin's `node` resolver, such as `.ios.js` or `.vue`. */
function configuredExtensions(settings: Place['settings']): string[] {
  const resolver = settings['import/resolver'] as { node?: { extensions?: unknown } } | undefined;
  const listed = resolver?.node?.extensions;
  return Array.isArray(listed) ? listed.map(String) : [];
}

/** The file that a name in the checked file leads to. A core module has none. */
export async function targetOf(name: string, { path, project, settings }: Place): Promise<string | undefined> {
  if (isCoreModule(name, settings)) return undefined;
  const endings = configuredExtensions(settings).flatMap((extension) => [extension, `/index${extension}`]);
  for (const ending of ['', ...endings]) {
    const target = await project.resolve(name + ending, path);
    if (target !== undefined) return target;
  }
  return undefined;
}

export function withTargets(
  references: readonly RecordedReference[],
  place: Place,
): Promise<(RecordedReference & { target: string | undefined })[]> {
  return Promise.all(references.map(async (each) => ({ ...each, target: await targetOf(each.name, place) })));
}
