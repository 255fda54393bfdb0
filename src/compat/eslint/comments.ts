import type { TSESTree } from '@typescript-eslint/types';
import { findDirectives } from '../../engine/directives/parse.ts';
import { childrenOf } from '../../syntax/children.ts';
import type { Source } from '../../syntax/source.ts';

const INLINE_CONFIG = /^\s*(?:eslint(?:-env|-enable|-disable(?:-next-line|-line)?)?|exported|globals?)(?:\s|$)/;
const LINE_DIRECTIVE = /^\s*eslint-disable-(?:next-)?line/;

/** The methods of ESLint's `SourceCode` that read meaning into comments. */
export function commentMethodsOf(source: Source): Record<string, unknown> {
  return {
    getInlineConfigNodes: () =>
      source.comments.filter(
        ({ type, value }) => INLINE_CONFIG.test(value) && (type === 'Block' || LINE_DIRECTIVE.test(value)),
      ),
    getDisableDirectives: () => ({
      problems: [],
      directives: findDirectives(source)
        .toggles.filter(({ tool }) => tool !== 'tslint')
        .map(({ action, comment, names, reason }) => ({
          type: action,
          node: comment,
          value: names.join(', '),
          justification: reason,
        })),
    }),
    /** Before ESLint 9. In a block without statements, the comments inside trail it. */
    getComments(node: TSESTree.Node) {
      if (node.type === 'Program') return { leading: node.body.length === 0 ? [...source.comments] : [], trailing: [] };
      const { range, type } = node.parent;
      const isInParent = (comment: TSESTree.Comment): boolean =>
        type === 'Program' || (range[0] <= comment.range[0] && comment.range[1] <= range[1]);
      const isEmpty =
        /^(?:BlockStatement|ClassBody|ObjectExpression|ArrayExpression)$/.test(node.type) &&
        childrenOf(node).length === 0;
      return {
        leading: source.commentsBefore(node).filter(isInParent),
        trailing: [...(isEmpty ? source.commentsIn(node) : []), ...source.commentsAfter(node).filter(isInParent)],
      };
    },
    getJSDocComment(node: TSESTree.Node) {
      const documented = documentedPartOf(node, source);
      const comment = documented && source.commentsBefore(documented).at(-1);
      const isDoc = comment?.type === 'Block' && comment.value.startsWith('*');
      return isDoc && documented!.loc.start.line - comment.loc.end.line <= 1 ? comment : null;
    },
  };
}

/** The node in front of which the JSDoc comment of a function or a class stands. */
function documentedPartOf(node: TSESTree.Node, source: Source): TSESTree.Node | undefined {
  switch (node.type) {
    case 'ClassDeclaration':
    case 'FunctionDeclaration':
      return node.parent.type.startsWith('Export') ? node.parent : node;
    case 'ClassExpression':
      return node.parent.parent;
    case 'ArrowFunctionExpression':
    case 'FunctionExpression': {
      if (node.parent.type === 'CallExpression' || node.parent.type === 'NewExpression') return node;
      let owner: TSESTree.Node = node.parent;
      const endsSearch = /Function|^(?:MethodDefinition|Property|Program)$/;
      while (!endsSearch.test(owner.type) && source.commentsBefore(owner).length === 0) owner = owner.parent!;
      return owner.type === 'Program' || owner.type === 'FunctionDeclaration' ? node : owner;
    }
    default:
      return undefined;
  }
}
