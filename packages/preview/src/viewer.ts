/** Someone who came from the Studio, and sees every draft. */
export interface Editor {
  isEditor: true;
  perspective: string[];
  /** The published id of the document that is being previewed, if it has no page of its own. */
  document?: string;
}

/** Someone who came by a share link, and sees the published site with some drafts laid over it. */
export interface Guest {
  isEditor: false;
  /** The published ids of those drafts. */
  shared: string[];
}

/** Someone who may see drafts. */
export type Viewer = Editor | Guest;
