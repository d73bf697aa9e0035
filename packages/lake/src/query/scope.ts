import type { ExprNode } from 'groq-js';
import type { Traced } from './traced.ts';
import type { View } from './view.ts';

/** What stays the same for the whole of one query. */
interface Run {
  view: View;
  evaluate(node: ExprNode, scope: Scope): Traced;
  timestamp: Date;
  sanity: { projectId: string; dataset: string };
  /** The values of nodes that do not depend on the document around them. */
  constants: Map<ExprNode, Traced>;
  /** Counts work, and throws once the query has run for too long. */
  tick(): void;
}

export interface Scope {
  run: Run;
  /** `@` */
  self: Traced;
  /** `^` */
  parent?: Scope;
  /** The scope of a traversal such as `[].name`, which `^` skips. */
  hidden?: boolean;
}

export function nest(scope: Scope, self: Traced, hidden = false): Scope {
  scope.run.tick();
  return { run: scope.run, self, parent: scope.hidden ? scope.parent : scope, hidden };
}
