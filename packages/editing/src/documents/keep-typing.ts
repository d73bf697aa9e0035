// Sanity 6.19 loses what an editor types while another publishes, on a reconnect and on leaving.
// This file mends each through Sanity's internals. keep-typing.test.ts covers it, with
// two-editors.spec.ts and safe-editing.spec.ts in e2e/tests.
import { BufferedDocument } from '@sanity/mutator';
import { filter, map, ReplaySubject, share } from 'rxjs';
import type { DocumentStore } from 'sanity';

const mended = new WeakSet<object>();
const isFirstTime = (target: object) => !mended.has(target) && Boolean(mended.add(target));

function hasUnsavedEdits(buffered: BufferedDocument): boolean {
  const { buffer, document } = buffered;
  return buffer.hasChanges() || buffered['commits'].length > 0 || document.hasUnresolvedMutations();
}

/**
 * A publish deletes the draft, and the Studio then drops the edits that it has yet to save, or
 * crashes on one that is under way. Saving them would make a new draft from the published document,
 * so the old draft stands in until the new one arrives.
 */
export function keepUnsavedEdits(): void {
  const { prototype } = BufferedDocument;
  if (!isFirstTime(prototype)) return;
  const { arrive, reset } = prototype;
  const standIns = new WeakSet<BufferedDocument>();

  prototype.arrive = function (mutation) {
    const isDraft = this.document.HEAD?._id.startsWith('drafts.');
    if (standIns.delete(this)) {
      this.document.HEAD = null;
      arrive.call(this, mutation);
      // After a discard, the new draft differs from the old.
      this.document.rebase([]);
    } else if (isDraft && mutation.transition === 'disappear' && hasUnsavedEdits(this)) {
      standIns.add(this);
      this.onRemoteMutation?.(mutation);
    } else {
      arrive.call(this, mutation);
    }
  };
  // A save that is refused, as after a delete, brings no new draft.
  prototype.reset = function (document) {
    reset.call(this, standIns.delete(this) ? null : document);
  };
}

export function keepEditing({ pair }: DocumentStore): void {
  if (!isFirstTime(pair)) return;
  const { editState, editOperations, consistencyStatus } = pair;
  // The form locks between a publish's two events. With unsaved edits safe, it need not.
  pair.editState = (...args) =>
    editState(...args).pipe(map((state) => ({ ...state, transactionSyncLock: null })));
  // Edits are saved once a second, and only while a form subscribes. So one that closes stays
  // subscribed until they are.
  pair.editOperations = (id, type, target) => {
    const version =
      typeof target !== 'object' ? target : 'scopeId' in target ? target.scopeId : undefined;
    return editOperations(id, type, target).pipe(
      share({
        connector: () => new ReplaySubject(1),
        resetOnRefCountZero: () => consistencyStatus(id, type, version).pipe(filter(Boolean)),
      }),
    );
  };
}

/**
 * The form also locks while it reconnects, and rich text then loses its caret. This puts it back,
 * unless the editor has gone elsewhere. Returns a way to stop.
 */
export function keepCaret(): () => void {
  let caret: Range | undefined;
  const observer = new MutationObserver(([change]) => {
    const [text, selection] = [change?.target, getSelection()];
    if (!(text instanceof HTMLElement) || !selection) return;
    if (!text.isContentEditable) {
      const isInside = text.contains(selection.anchorNode);
      caret = isInside ? selection.getRangeAt(0).cloneRange() : undefined;
    } else if (caret) {
      const range = caret;
      text.focus({ preventScroll: true });
      selection.removeAllRanges();
      selection.addRange(range);
    }
  });

  function follow({ type, target }: Event): void {
    caret = undefined;
    if (type !== 'focusin') return;
    observer.disconnect();
    if (target instanceof HTMLElement && target.isContentEditable) {
      observer.observe(target, { attributeFilter: ['contenteditable'] });
    }
  }

  const stop = new AbortController();
  for (const type of ['focusin', 'pointerdown']) {
    addEventListener(type, follow, { capture: true, signal: stop.signal });
  }
  return () => {
    stop.abort();
    observer.disconnect();
  };
}
