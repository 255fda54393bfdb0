import { defineRule, fixOrSuggest, SymbolFlags, type TSESTree, type Types, type TypeSymbol } from 'tslint-ng';
import { isCallee, isDeleted } from 'tslint-ng/ast';

/** `qualifier.name`, in an expression or a type. */
interface Access {
  node: TSESTree.Node;
  qualifier: TSESTree.Node;
  name: TSESTree.Identifier;
}

function asAccess(node: TSESTree.Node): Access | undefined {
  if (node.type === 'TSQualifiedName') return { node, qualifier: node.left, name: node.right };
  if (node.type !== 'MemberExpression' || node.computed || node.property.type !== 'Identifier') return undefined;
  return { node, qualifier: node.object, name: node.property };
}

/** The accesses of a chain such as `a.b.c`, outermost first. None unless it starts with a name. */
function accessesIn(chain: TSESTree.Node): Access[] {
  const accesses: Access[] = [];
  for (let access = asAccess(chain); access; access = asAccess(access.qualifier)) accesses.push(access);
  return accesses.at(-1)?.qualifier.type === 'Identifier' ? accesses : [];
}

/** `namespace A.B` opens two namespaces. */
function namesOpenedBy({ id }: TSESTree.TSEnumDeclaration | TSESTree.TSModuleDeclaration): TSESTree.Node[] {
  const accesses = accessesIn(id);
  return [accesses.at(-1)?.qualifier ?? id, ...accesses.map(({ name }) => name)];
}

/** The member, if the access reaches into one of the open namespaces and its bare name means the same. */
async function memberInScope(
  { qualifier, name }: Access,
  openNames: readonly TSESTree.Node[],
  types: Types,
): Promise<TypeSymbol | undefined> {
  const [owner, ...open] = await Promise.all(
    [asAccess(qualifier)?.name ?? qualifier, ...openNames].map((node) => types.symbolAt(node)),
  );
  if (!owner || !open.includes(await types.resolveAlias(owner))) return undefined;
  const member = await types.symbolAt(name);
  if (!member) return undefined;
  const meaning = [SymbolFlags.Value, SymbolFlags.Type, SymbolFlags.Namespace]
    .filter((flags) => member.is(flags | SymbolFlags.Alias))
    .reduce<number>((all, flags) => all | flags, 0);
  const bare = await types.resolveName(name.name, qualifier, meaning);
  return bare && (await types.exportedForm(bare)) === member ? member : undefined;
}

export default defineRule({
  name: 'no-unnecessary-qualifier',
  summary: 'Finds namespace and enum names that qualify a member which is already in scope.',
  why: 'Inside a namespace or an enum, its members go by their own names. A qualifier there suggests that something else is meant.',
  examples: {
    bad: ['enum Access {\n  Read = 1,\n  Default = Access.Read,\n}'],
    good: ['enum Access {\n  Read = 1,\n  Default = Read,\n}'],
  },
  presets: { all: true },
  needsTypes: true,
  fixable: true,
  messages: {
    unnecessary: '`{{name}}` is in scope here. Remove the qualifier.',
    remove: 'Remove the qualifier.',
  },
  visit({ types, report }) {
    const open: TSESTree.Node[][] = [];

    /** A call would lose its `this`, and a compiler that sees one file at a time cannot find a value from another. */
    function worksUnqualified({ node }: Access, member: TypeSymbol): boolean {
      if (node.type === 'TSQualifiedName') return true;
      if (isCallee(node) || isDeleted(node)) return false;
      const { file } = types.syntaxAt(node);
      return member.declarations.some((declaration) => declaration.file === file);
    }

    async function check(accesses: readonly Access[], openNames: readonly TSESTree.Node[]): Promise<void> {
      const members = await Promise.all(accesses.map((access) => memberInScope(access, openNames, types)));
      const index = members.findIndex((member) => member !== undefined);
      const access = accesses[index];
      if (!access) return;
      const { name } = access.name;
      report({
        node: access.qualifier,
        messageId: 'unnecessary',
        data: { name },
        ...fixOrSuggest(worksUnqualified(access, members[index]!), {
          messageId: 'remove',
          fix: (edit) => edit.replace(access.node, name),
        }),
      });
    }

    function checkChain(node: TSESTree.MemberExpression | TSESTree.TSQualifiedName): Promise<void> | undefined {
      if (open.length === 0 || node.parent.type === 'TSModuleDeclaration' || asAccess(node.parent)) return undefined;
      return check(accessesIn(node), open.flat());
    }

    const enter = ({ parent }: TSESTree.TSEnumBody | TSESTree.TSModuleBlock): void =>
      void open.push(namesOpenedBy(parent));
    const leave = (): void => void open.pop();
    return {
      TSEnumBody: enter,
      TSModuleBlock: enter,
      'TSEnumBody:exit': leave,
      'TSModuleBlock:exit': leave,
      MemberExpression: checkChain,
      TSQualifiedName: checkChain,
    };
  },
});
