import { takeStep, type Entry, type Problem } from '@repo/site/publish';
import type { RedirectRules } from '@repo/site/redirects';
import { Button, Dialog, Flex, Stack } from '@sanity/ui';
import { useToast } from '@sanity/ui/toast';
import { useEffect, useId, useState, type ReactNode } from 'react';
import { mediaIn } from '../documents/uploads.ts';
import { useStrings } from '../strings/index.ts';
import { PublishingContext, type Request } from './context.ts';
import { SetNotes } from './Notes.tsx';
import { isFaulty, review, type Review } from './review.ts';
import { useReviewer } from './use-review.ts';
import { useWords } from './words.ts';

interface Question {
  request: Request;
  found: Review;
}

function Ask({
  request,
  found,
  onAnswer,
}: Question & { onAnswer(agreed?: Request): void }): ReactNode {
  const t = useStrings();
  const { items, isTooLarge } = found;
  const mayOpen = items.some(({ opens }) => opens);
  const footer = (
    <Flex gap={2} padding={3} justify="flex-end">
      <Button mode="ghost" text={t('warning.cancel')} onClick={() => onAnswer()} />
      <Button
        tone={mayOpen ? 'critical' : 'primary'}
        text={mayOpen ? t('guarded.confirm') : t('publish.together')}
        disabled={isTooLarge || items.some(isFaulty)}
        onClick={() => onAnswer({ ids: request.ids, agreed: items.map(({ id }) => id), mayOpen })}
      />
    </Flex>
  );
  return (
    <Dialog
      id={useId()}
      header={t('publish.question')}
      width={1}
      footer={footer}
      onClose={() => onAnswer()}
    >
      <Stack gap={3} padding={4}>
        <SetNotes review={found} />
      </Stack>
    </Dialog>
  );
}

/** How often a draft that goes on changing is validated anew. */
const attempts = 4;

/** A publish lives here and not in the form, which the editor may leave before it is through. */
export function PublishingProvider(props: {
  rules?: RedirectRules;
  children: ReactNode;
}): ReactNode {
  const { rules, children } = props;
  const [tools, toast, t, words] = [useReviewer(), useToast(), useStrings(), useWords()];
  const [busy, setBusy] = useState<string[]>([]);
  const [questions, setQuestions] = useState<Question[]>([]);

  useEffect(() => {
    if (busy.length === 0) return;
    const warn = (event: Event) => event.preventDefault();
    addEventListener('beforeunload', warn);
    return () => removeEventListener('beforeunload', warn);
  }, [busy]);

  function explain(problems: Problem[], entries: Entry[]): string {
    const causes = problems.filter(({ reason }) => reason !== 'together');
    const [first] = causes;
    const entry = entries.find(({ id }) => id === first?.id);
    const prefix = entry && causes.length < problems.length ? `${words.name(entry)}: ` : '';
    return first ? prefix + words.reason(first) : '';
  }

  /** Gives what to tell the editor, unless it has asked them something. */
  async function publish(request: Request, attempt = 1): Promise<string | undefined> {
    const { ids, agreed = ids, mayOpen, uploads = [] } = request;
    const arrived = (await tools.saved(agreed)).flatMap((draft) => mediaIn(draft));
    if (
      !uploads.every(({ place }) => arrived.some((each) => each.place === place && each.hasAsset))
    ) {
      throw new Error(t('publish.upload-failed'));
    }
    const found = await review(tools, ids);
    const items = found.items.filter(({ draft }) => draft);
    const faulty = items.find((item) => isFaulty(item) && !item.neededBy);
    if (faulty) {
      throw new Error(
        t('publish.invalid', { name: words.name(faulty), faults: words.faults(faulty).join('; ') }),
      );
    }
    const isNews = items.some((item) => !agreed.includes(item.id) || (item.opens && !mayOpen));
    if (found.isTooLarge || isNews || items.some(isFaulty)) {
      return void setQuestions((old) => [...old, { request, found }]);
    }
    if (items.length === 0) return t('publish.nothing');

    const validated = new Set(items.map(({ id, draft }) => `${id} ${draft?._rev}`));
    const vet = ({ id, draft }: Entry) =>
      validated.has(`${id} ${draft?._rev}`) ? undefined : 'changed';
    const problems = await takeStep(tools.client, 'publish', [items.map(({ id }) => id)], {
      rules,
      vet,
    });
    if (problems.length === 0) return t('publish.done', { names: words.list(items) });
    const isEdited = problems.some(({ reason }) => reason === 'changed');
    if (isEdited && attempt < attempts) return publish(request, attempt + 1);
    throw new Error(explain(problems, items));
  }

  async function unpublish(id: string): Promise<string> {
    const problems = await takeStep(tools.client, 'unpublish', [[id]], { rules });
    if (problems.length > 0) throw new Error(explain(problems, []));
    return t('unpublish.done');
  }

  function run(ids: string[], failure: string, work: Promise<string | undefined>): void {
    const id = `publish ${ids[0]}`;
    setBusy((old) => [...old, ...ids]);
    work
      .then(
        (title) => title && toast.push({ id, status: 'success', title, closable: true }),
        ({ message: description }: Error) =>
          toast.push({
            id,
            status: 'error',
            title: t(failure),
            description,
            closable: true,
            duration: 60_000,
          }),
      )
      .finally(() => setBusy((old) => old.filter((each) => !ids.includes(each))));
  }

  const value = {
    busy,
    publish: (request: Request) => run(request.ids, 'publish.failed', publish(request)),
    unpublish: (id: string) => run([id], 'unpublish.failed', unpublish(id)),
  };
  function onAnswer(agreed?: Request): void {
    setQuestions((old) => old.slice(1));
    if (agreed) value.publish(agreed);
  }
  return (
    <PublishingContext value={value}>
      {children}
      {questions[0] && <Ask {...questions[0]} onAnswer={onAnswer} />}
    </PublishingContext>
  );
}
