import { defineRule, type TSESTree } from 'tslint-ng';
import { getPropertyName, specifierNameOf } from 'tslint-ng/ast';
import { apiOf, namespaceOfModule } from './shared/api.ts';
import { LEGACY_LIFECYCLE, onComponentMembers } from './shared/class-components.ts';
import { isReactAtLeast } from './shared/settings.ts';

/** For each API, the version that deprecated it and what to use in its place. */
const DEPRECATED = new Map<string, readonly [since: string, instead: string]>([
  ['React.renderComponent', ['0.12', '`createRoot`']],
  ['React.renderComponentToString', ['0.12', '`ReactDOMServer.renderToString`']],
  ['React.renderComponentToStaticMarkup', ['0.12', '`ReactDOMServer.renderToStaticMarkup`']],
  ['React.isValidComponent', ['0.12', '`React.isValidElement`']],
  ['React.isValidClass', ['0.12', 'a `typeof` test']],
  ['React.PropTypes.component', ['0.12', '`PropTypes.element`']],
  ['React.PropTypes.renderable', ['0.12', '`PropTypes.node`']],
  ['this.transferPropsTo', ['0.12', 'a spread']],
  ['React.addons.classSet', ['0.13', 'the package `classnames`']],
  ['React.addons.cloneWithProps', ['0.13', '`React.cloneElement`']],
  ['React.render', ['0.14', '`createRoot`']],
  ['React.unmountComponentAtNode', ['0.14', '`root.unmount`']],
  ['React.findDOMNode', ['0.14', 'a ref']],
  ['React.renderToString', ['0.14', '`ReactDOMServer.renderToString`']],
  ['React.renderToStaticMarkup', ['0.14', '`ReactDOMServer.renderToStaticMarkup`']],
  ['React.addons.LinkedStateMixin', ['15.0', '`value` and `onChange`']],
  ['ReactPerf.printDOM', ['15.0', '`printOperations`']],
  ['ReactPerf.getMeasurementsSummaryMap', ['15.0', '`getWasted`']],
  ['React.createClass', ['15.5', 'a class, or the package `create-react-class`']],
  ['React.addons.TestUtils', ['15.5', '`react-dom/test-utils`']],
  ['React.PropTypes', ['15.5', 'the package `prop-types`']],
  ['React.DOM', ['15.6', 'JSX, or the package `react-dom-factories`']],
  ['ReactDOM.render', ['18.0', '`createRoot`']],
  ['ReactDOM.hydrate', ['18.0', '`hydrateRoot`']],
  ['ReactDOM.unmountComponentAtNode', ['18.0', '`root.unmount`']],
  ['ReactDOMServer.renderToNodeStream', ['18.0', '`renderToPipeableStream`']],
]);

const LAST_NAMES = new Set([...DEPRECATED.keys()].map((api) => api.split('.').at(-1)));

export default defineRule({
  name: 'react/no-deprecated',
  summary: "Finds APIs that the project's version of React has deprecated.",
  why: 'They warn, and a later version removes them. The setting `react.version` says which version the project has.',
  examples: { bad: ['ReactDOM.render(app, container);'], good: ['createRoot(container).render(app);'] },
  presets: { react: true },
  messages: { deprecated: '`{{name}}` is deprecated since React {{since}}. Use {{instead}}.' },
  visit(context) {
    function reportSince(node: TSESTree.Node, name: string, since: string, instead: string): void {
      if (isReactAtLeast(since, context.settings))
        context.report({ node, messageId: 'deprecated', data: { name, since, instead } });
    }

    function check(node: TSESTree.Node, member: string | null, ownerOf: () => string | undefined): void {
      if (member === null || !LAST_NAMES.has(member)) return;
      const name = `${ownerOf() ?? ''}.${member}`;
      const deprecation = DEPRECATED.get(name);
      if (deprecation) reportSince(node, name, ...deprecation);
    }

    return {
      MemberExpression(node) {
        check(node, getPropertyName(node), () =>
          node.object.type === 'ThisExpression' ? 'this' : apiOf(node.object, context),
        );
      },
      ImportDeclaration({ source, specifiers }) {
        for (const node of specifiers.filter((specifier) => specifier.type === 'ImportSpecifier')) {
          check(node, specifierNameOf(node.imported), () => namespaceOfModule(source.value, context));
        }
      },
      VariableDeclarator({ id, init }) {
        if (id.type !== 'ObjectPattern' || !init) return;
        for (const node of id.properties.filter((property) => property.type === 'Property')) {
          check(node, getPropertyName(node), () => apiOf(init, context));
        }
      },
      ...onComponentMembers(context, ({ name, node }) => {
        const instead = LEGACY_LIFECYCLE.get(name);
        if (instead) reportSince(node.key, name, '16.9', instead);
      }),
    };
  },
});
