import { translate } from '@repo/editing/strings';
import { ClockIcon } from '@sanity/icons/Clock';
import { definePlugin, type LayoutProps } from 'sanity';
import type { ListItemBuilder, StructureBuilder } from 'sanity/structure';
import { ScheduleAction } from './ScheduleAction.tsx';
import { InputWithSchedule } from './ScheduleBanner.tsx';
import { ScheduleList } from './ScheduleList.tsx';
import { SchedulesProvider } from './SchedulesProvider.tsx';
import { bundles } from './strings/index.ts';

// Sanity's own "Schedule publish" would stand beside ours, and on the free plan only offers an upgrade.
// The Studio reads this from plugins too, though only a workspace's type has it. A workspace's value wins.
const withoutSanitys = { scheduledDrafts: { enabled: false } };

/** Lets editors schedule any document. `origin` is the site that carries schedules out. */
export const scheduling = definePlugin<{ origin: string }>(({ origin }) => ({
  name: 'scheduling',
  ...withoutSanitys,
  i18n: { bundles },
  studio: {
    components: {
      layout: (props: LayoutProps) => (
        <SchedulesProvider origin={origin}>{props.renderDefault(props)}</SchedulesProvider>
      ),
    },
  },
  form: { components: { input: InputWithSchedule } },
  document: {
    // Second, which is the top of the menu beside Publish.
    actions: (actions) =>
      actions.some(({ action }) => action === 'publish' || action === 'unpublish')
        ? actions.toSpliced(1, 0, ScheduleAction)
        : actions,
  },
}));

/** The list of schedules, for the Studio's structure. */
export function schedulesItem(S: StructureBuilder): ListItemBuilder {
  const title = translate(S, 'schedules.title');
  const list = S.component(ScheduleList)
    .id('schedules')
    .title(title)
    .child((id, { params }) =>
      S.defaultDocument({ documentId: id, schemaType: params.type ?? '' }),
    );
  return S.listItem().id('schedules').title(title).icon(ClockIcon).child(list);
}
