// Files whose exports are read by a tool, and not by an import.
import { namesListedIn, type Package } from '../../shared/project/packages.ts';

const TOOL_FILE =
  /(?:[\\/]\.[\w-]+rc|[.\\/](?:config|conf|workspace)(?:\.[\w-]+)?|[\\/](?:gulp|Grunt|knex)file)\.[cm]?[jt]s$/;

const READ_BY_TOOLS = [
  /\.(?:test|spec|test-d|bench|cy|e2e|stories|story|setup)\.\w+$/,
  /(?:^|\/)(?:__tests__|__mocks__|__fixtures__|fixtures|\.[\w-]+)\//,
  /^(?:knip|tslint-ng|karma|release|commitlint)\.\w+$/,
];

const READ_BY_NEXT = [
  /^(?:src\/)?pages\//,
  /^(?:src\/)?(?:middleware|proxy|instrumentation(?:-client)?|mdx-components)\.\w+$/,
  new RegExp(
    `^(?:src/)?app/(?:.*/)?(?:${[
      'page|layout|template|loading|default|route|forbidden|unauthorized|(?:global-)?(?:error|not-found)',
      'sitemap|robots|manifest|(?:icon|apple-icon|opengraph-image|twitter-image)\\d?',
    ].join('|')})\\.\\w+$`,
  ),
];

/** With these, modules are imported by generated code, or by files that are not read here. */
const HIDE_IMPORTS =
  /^(?:nuxt|astro|gatsby|expo-router|unplugin-auto-import|@sveltejs\/kit|@(?:remix-run|react-router)\/dev|@docusaurus\/core|@(?:mdx-js\/.*|next\/mdx))$/;

/** As `vite.config.ts`. A module that is just called `config.ts` is none. */
export function isToolFile(file: string): boolean {
  return TOOL_FILE.test(file) && !/[\\/](?:config|conf|workspace)\.\w+$/.test(file);
}

function dependenciesOf(owner: Package | undefined): string[] {
  return owner ? ['dependencies', 'devDependencies'].flatMap((key) => namesListedIn(owner, key)) : [];
}

/** Gives a test for paths from the package's folder. */
export function conventionsOf(owner: Package | undefined): (name: string) => boolean {
  const patterns = dependenciesOf(owner).includes('next') ? [...READ_BY_TOOLS, ...READ_BY_NEXT] : READ_BY_TOOLS;
  return (name) => isToolFile(`/${name}`) || patterns.some((pattern) => pattern.test(name));
}

export function hidesImports(owner: Package | undefined): boolean {
  return dependenciesOf(owner).some((name) => HIDE_IMPORTS.test(name));
}
