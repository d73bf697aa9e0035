import { nodesOf, ts } from '../edit/source.ts';

function importedBy(text: string): string[] {
  return nodesOf(text).flatMap((node) =>
    ts.isImportSpecifier(node) || ts.isImportClause(node) || ts.isNamespaceImport(node)
      ? (node.name?.text ?? [])
      : [],
  );
}

/**
 * Code that has lost imports, without those in its arrays and its `sequence(…)`, however they are
 * laid out. Throws if it uses one in any other way, as it would no longer compile.
 */
export function cutUses(before: string, after: string, about: string): string {
  const kept = importedBy(after);
  const gone = importedBy(before).filter((name) => !kept.includes(name));
  const uses = nodesOf(after)
    .filter(ts.isIdentifier)
    .filter(({ text }) => gone.includes(text))
    // A property of that name is no use of it.
    .filter(
      (node) =>
        ts.isShorthandPropertyAssignment(node.parent) ||
        !('name' in node.parent && node.parent.name === node),
    );

  return uses.reduceRight((text, node) => {
    const { parent } = node;
    const isHook = ts.isCallExpression(parent) && parent.expression.getText() === 'sequence';
    if (!isHook && !ts.isArrayLiteralExpression(parent)) {
      throw new Error(`To remove ${about}, first stop using \`${node.text}\` in this file.`);
    }
    return text.slice(0, node.getStart()) + text.slice(node.end).replace(/^\s*,/, '');
  }, after);
}
