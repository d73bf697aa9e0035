import { ShareIcon } from '@sanity/icons/Share';
import { Card, Container, Heading, Spinner, Stack, Text } from '@sanity/ui';
import { useState, type ReactNode } from 'react';
import { definePlugin, type DocumentActionComponent } from 'sanity';
import { useStrings } from '../strings/index.ts';
import { LinkCard, OriginContext, useOpenLinks } from './Links.tsx';
import { ShareDialog } from './ShareDialog.tsx';

const useShareAction: DocumentActionComponent = ({ id, draft }) => {
  const t = useStrings();
  const [isOpen, setOpen] = useState(false);
  return {
    label: t('share.action'),
    icon: ShareIcon,
    disabled: !draft,
    title: draft ? undefined : t('share.no-draft'),
    onHandle: () => setOpen(true),
    dialog: isOpen && {
      type: 'custom',
      component: <ShareDialog ids={[id]} onClose={() => setOpen(false)} />,
    },
  };
};

function OpenLinks(): ReactNode {
  const [t, links] = [useStrings(), useOpenLinks()];
  return (
    <Card height="fill" overflow="auto">
      <Container width={1}>
        <Stack gap={4} paddingX={4} paddingY={5}>
          <Heading as="h1" size={2}>
            {t('tool.Share links')}
          </Heading>
          <Text size={1} muted>
            {t(links?.length === 0 ? 'share.none' : 'share.all-intro')}
          </Text>
          {links?.map((link) => <LinkCard key={link._id} link={link} />) ?? <Spinner muted />}
        </Stack>
      </Container>
    </Card>
  );
}

/** Links that show some drafts to people with no login: an action to make one, and a tool that lists them. */
export const shareLinks = definePlugin<{ origin: string }>(({ origin }) => ({
  name: 'share-links',
  studio: {
    components: {
      layout: (props) => <OriginContext value={origin}>{props.renderDefault(props)}</OriginContext>,
    },
  },
  tools: [{ name: 'share-links', title: 'Share links', component: OpenLinks }],
  document: {
    actions: (actions) =>
      actions.some(({ action }) => action === 'publish') ? [...actions, useShareAction] : actions,
  },
}));
