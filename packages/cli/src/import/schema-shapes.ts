// The generated types are the schema as the site's code sees it, with the types that plugins add.
// They are read in an instant, where loading the schema itself would load all of the Studio.
import { rootDir } from '@repo/env/node';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { TypeNode } from 'typescript';

// An `import` would first scan all 9 MB of it for exports.
const ts: typeof import('typescript') = createRequire(import.meta.url)('typescript');

/** One of the forms that a value may have. Parts are functions, because types can contain themselves. */
export interface Shape {
  kind: 'any' | 'array' | 'boolean' | 'number' | 'object' | 'string';
  /** The one value that is allowed. */
  literal?: string;
  items?: () => Shape[];
  fields?: Map<string, () => Shape[]>;
}

/** The shapes of all of the schema's types. */
export function schemaShapes(): Shape[] {
  const file = join(rootDir, 'packages/schema/src/sanity.generated.ts');
  const source = ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest);
  const aliases = new Map(
    source.statements.filter(ts.isTypeAliasDeclaration).map(({ name, type }) => [name.text, type]),
  );

  function lazily(node: TypeNode | undefined): () => Shape[] {
    let shapes: Shape[] | undefined;
    return () => (shapes ??= shapesOf(node));
  }

  function shapesOf(node: TypeNode | undefined): Shape[] {
    if (!node) return [{ kind: 'any' }];
    if (ts.isParenthesizedTypeNode(node)) return shapesOf(node.type);
    if (ts.isUnionTypeNode(node)) return node.types.flatMap(shapesOf);
    if (ts.isTypeReferenceNode(node)) {
      const name = node.typeName.getText(source);
      if (!/^Array(Of)?$/.test(name)) return shapesOf(aliases.get(name));
      return [{ kind: 'array', items: lazily(node.typeArguments?.[0]) }];
    }
    if (ts.isIntersectionTypeNode(node)) {
      const fields = node.types.flatMap(shapesOf).flatMap((shape) => [...(shape.fields ?? [])]);
      return [{ kind: 'object', fields: new Map(fields) }];
    }
    if (ts.isTypeLiteralNode(node)) {
      const fields = node.members
        .filter(ts.isPropertySignature)
        .map(({ name, type }) => [name.getText(source), lazily(type)] as const);
      return [{ kind: 'object', fields: new Map(fields) }];
    }
    if (ts.isLiteralTypeNode(node) && ts.isStringLiteral(node.literal)) {
      return [{ kind: 'string', literal: node.literal.text }];
    }
    const text = node.getText(source);
    return [{ kind: text === 'string' || text === 'number' || text === 'boolean' ? text : 'any' }];
  }

  return shapesOf(aliases.get('AllSanitySchemaTypes'));
}
