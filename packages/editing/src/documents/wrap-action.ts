import type { DocumentActionComponent, DocumentActionProps } from 'sanity';

type Action = DocumentActionComponent;

/** The Studio resolves actions again and again, and a new function would remount its button mid-click. */
const known = new WeakMap<Action, Map<unknown, Action>>();

/** Puts a hook in the place of the actions of these names. It gets each one's hook to call. */
export function wrapActions(
  actions: Action[],
  names: string[],
  useWrapper: (useAction: Action, props: DocumentActionProps) => ReturnType<Action>,
): Action[] {
  return actions.map((useAction) => {
    if (!names.includes(useAction.action ?? '')) return useAction;
    const wrappers = known.get(useAction) ?? new Map<unknown, Action>();
    const useWrapped = (props: DocumentActionProps) => useWrapper(useAction, props);
    const wrapped =
      wrappers.get(useWrapper) ?? Object.assign(useWrapped, { action: useAction.action });
    known.set(useAction, wrappers.set(useWrapper, wrapped));
    return wrapped;
  });
}
