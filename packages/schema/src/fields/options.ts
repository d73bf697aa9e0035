// The options that the site reads from a field, beside Sanity's own.
import type {} from 'sanity';

declare module 'sanity' {
  interface BaseSchemaTypeOptions {
    /** False keeps the field out of search, descriptions, Markdown and click-to-edit. */
    readerText?: boolean;
    /**
     * False makes the field null on the site, so no browser gets it. It is still not private:
     * a public dataset gives every published field to anyone. See "A private field" in docs/recipes.md.
     * True says that visitors may have a text that no view shows, which otherwise fails `pnpm test`.
     */
    fetch?: boolean;
  }
  interface ObjectOptions {
    /** A block's tab in the block menu. */
    group?: string;
  }
  interface ReferenceBaseOptions {
    /** The reference resolves to its whole target, whose text counts as this document's. */
    embed?: boolean;
    /** The reference is a link's destination, and resolves to a sibling field, `target`. */
    link?: boolean;
  }
}
