import { definePlugin, type InputProps, type LayoutProps } from 'sanity';
import { InnermostOnTop } from './dialog-order.ts';
import { useRestoreWithoutDeleted } from './restore.ts';

function Layout(props: LayoutProps) {
  useRestoreWithoutDeleted();
  return props.renderDefault(props);
}

function Input(props: InputProps) {
  if (props.id !== 'root') return props.renderDefault(props);
  return (
    <>
      <InnermostOnTop />
      {props.renderDefault(props)}
    </>
  );
}

/** Mends two faults of Sanity's Studio: the order of nested dialogs, and restoring a version. */
export const mendStudio = definePlugin({
  name: 'mend-studio',
  studio: { components: { layout: Layout } },
  form: { components: { input: Input } },
});
