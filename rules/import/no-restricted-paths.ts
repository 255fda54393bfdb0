import path from 'node:path';
import { defineProjectRule, option } from 'tslint-ng';
import { matchesGlob } from '../shared/options/globs.ts';
import { isWithin, relativePath } from '../shared/project/paths.ts';
import { chosenReferences, collectReferences } from './shared/recorded-references.ts';
import { withTargets } from './shared/targets.ts';

const places = option.anyOf(option.string(), option.list(option.string()));

function isGlob(place: string): boolean {
  return /[*?{[]|[!+@]\(/.test(place);
}

/** A place is a file, a folder or a glob, from `base`. */
function holds(place: string, base: string, file: string): boolean {
  // A folder may have a name such as `[id]`.
  if (isWithin(path.resolve(base, place), file)) return true;
  return isGlob(place) && matchesGlob(relativePath(base, file), relativePath(base, path.resolve(base, place)));
}

function isExcepted(exception: string, from: string, base: string, file: string): boolean {
  if (!isGlob(from)) return holds(exception, path.resolve(base, from), file);
  return holds(exception, base, file) || matchesGlob(file.replaceAll(path.sep, '/'), exception, { dot: true });
}

const EXAMPLE = {
  code: "import '../server/keys';",
  files: { 'server/keys.ts': '' },
  options: [{ zones: [{ target: './client', from: './server' }] }],
};

export default defineProjectRule({
  name: 'import/no-restricted-paths',
  summary: 'Finds imports that cross a border which the config draws between folders.',
  why: 'It keeps the layers of a project apart, such as code for the browser from code for the server.',
  examples: { bad: [{ ...EXAMPLE, filename: 'client/page.ts' }], good: [{ ...EXAMPLE, filename: 'jobs/mail.ts' }] },
  options: [
    option.object({
      zones: option
        .list(
          option.object({
            target: places.required().describe('The files, folders or globs whose imports are restricted.'),
            from: places.required().describe('The files, folders or globs that they must not import.'),
            except: option
              .list(option.string())
              .default([])
              .describe('What they may import all the same: paths from `from`, or globs if that is a glob.'),
            message: option.string().describe('Added to the report.'),
          }),
        )
        .default([])
        .describe('The borders.'),
      basePath: option.string().default('.').describe("Where the zones' paths start, from the config's folder."),
    }),
  ],
  checkOptions([{ zones }]) {
    const outside = zones.flatMap(({ from, except }) => ([from].flat().some(isGlob) ? [] : except));
    const wrong = outside.find((each) => /^\.\.(?:\/|$)/.test(path.posix.normalize(each)));
    return wrong === undefined ? undefined : `The exception "${wrong}" must lie inside its zone's "from".`;
  },
  messages: { restricted: 'The config keeps this file from importing `{{name}}`.{{advice}}' },
  collect: collectReferences,
  async check(context) {
    const [{ zones, basePath }] = context.options;
    const base = path.resolve(context.configFolder, basePath);
    const own = zones.filter(({ target }) => [target].flat().some((place) => holds(place, base, context.path)));
    if (own.length === 0) return;
    for (const { name, range, target: file } of await withTargets(chosenReferences(context.facts), context)) {
      for (const { from, except, message = 'Use something from a folder that it may import.' } of own) {
        const forbids = (place: string): boolean =>
          holds(place, base, file!) && !except.some((each) => isExcepted(each, place, base, file!));
        if (file !== undefined && [from].flat().some(forbids))
          context.report({ range, messageId: 'restricted', data: { name, advice: ` ${message}` } });
      }
    }
  },
});
