/** Rich text as a tree that is ready to be drawn. The server builds it. */
export interface TextNode {
  /** `block`, `span`, `br`, a type from the schema, or `mark` for what wraps other nodes. */
  _type: string;
  /** What is inside a block or a mark. The first item of a list holds the whole list. */
  nodes?: TextNode[];
  /** A decorator, an annotation's type, or `bullet`, `number` or `item` for the parts of a list. */
  mark?: string;
  /** An annotation's fields. */
  value?: object;
  text?: string;
  style?: string | null;
  listItem?: string | null;
  /** A heading's id. */
  anchor?: string;
  /** A block's spans, as they are stored. A block of plain text has these and no `nodes`. */
  children?: TextNode[] | null;
}
