import type { DocumentActionComponent, DocumentActionProps } from 'sanity';

type Action = DocumentActionComponent;

/** Puts a hook in the place of the actions of these names. It gets each one's hook to call. */
export function wrapActions(
  actions: Action[],
  names: string[],
  useWrapper: (useAction: Action, props: DocumentActionProps) => ReturnType<Action>,
): Action[] {
  return actions.map((useAction) => {
    if (!names.includes(useAction.action ?? useAction.displayName ?? '')) return useAction;
    const useWrapped = (props: DocumentActionProps) => useWrapper(useAction, props);
    return Object.assign(useWrapped, { action: useAction.action });
  });
}
