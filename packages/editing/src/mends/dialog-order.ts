// Sanity 6.19 shows the dialog that registered last. When a link opens several at once, as to an
// image in a gallery, that is the outermost. e2e/tests/site-check.spec.ts covers this.
import { useContext, useEffect } from 'react';
import { DialogStackContext } from 'sanity/_singletons';

/** Keeps a form's dialogs in the order of their depth. */
export function InnermostOnTop(): null {
  const dialogs = useContext(DialogStackContext);
  useEffect(() => {
    if (!dialogs) return;
    const { stack, remove, push } = dialogs;
    const sorted = stack.toSorted((a, b) => (a.path?.length ?? 0) - (b.path?.length ?? 0));
    if (sorted.every((entry, index) => entry === stack[index])) return;
    for (const { id, path } of sorted) {
      remove(id);
      push(id, path);
    }
  }, [dialogs]);
  return null;
}
