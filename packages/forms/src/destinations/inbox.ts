import { clientConfig, inboxLimit, type Env } from '@repo/core';
import { ClientError, createClient } from '@sanity/client';
import { notedLimit, submissions, submissionType } from '../inbox-queries.ts';
import { answerText, type Submission } from '../submission.ts';

export class InboxFullError extends Error {}

interface State {
  isRepeat: boolean;
  count: number;
  noted: { _id: string; inboxLimit?: number } | null;
}

const stateQuery = `{
  "isRepeat": count(*[_id == $id]) > 0,
  "count": count(*[${submissions} && !(_id in $ahead)]),
  "noted": ${notedLimit}
}`;

/** The ids on their way in. They count as stored, so that a burst cannot pass the limit. */
const arriving = new Set<string>();

function documentOf({ id, submittedAt, form, about, page, language, fields }: Submission) {
  const texts = fields.map(({ value }) => value).filter((value) => value && value !== true);
  return {
    _id: id,
    _type: submissionType,
    submittedAt,
    form: form.heading,
    // No reference, which would keep the document from being deleted.
    aboutId: about?.id,
    aboutTitle: about?.title,
    page,
    formLanguage: language,
    summary: [...texts.join(' · ')].slice(0, 120).join(''),
    answers: fields.map(({ key, label, kind, value }) => ({
      _key: key,
      _type: 'formAnswer',
      label,
      kind,
      value: answerText(value),
    })),
  };
}

function repeatIfTaken(error: unknown): 'repeat' {
  if (error instanceof ClientError && error.statusCode === 409) return 'repeat';
  throw error;
}

/** Stores a submission for the Studio. No other code holds this token, and no other token is used. */
export async function store(
  submission: Submission,
  env: Env,
  timeout: number,
): Promise<'sent' | 'repeat'> {
  const client = createClient({ ...clientConfig(env), token: env.FORM_INBOX_TOKEN });
  const options = { signal: AbortSignal.timeout(timeout), returnDocuments: false } as const;
  const limit = inboxLimit(env);
  const ahead = [...arriving];
  arriving.add(submission.id);
  try {
    const params = { id: submission.id, ahead };
    const state = await client.fetch<State>(stateQuery, params, { signal: options.signal });
    if (state.isRepeat) return 'repeat';
    if (state.count + ahead.length < limit) {
      const document = { ...documentOf(submission), inboxLimit: limit };
      return await client.create(document, options).then(() => 'sent', repeatIfTaken);
    }
    if (state.noted && state.noted.inboxLimit !== limit) {
      await client.patch(state.noted._id).set({ inboxLimit: limit }).commit(options);
    }
    throw new InboxFullError(
      `The inbox is full: FORM_INBOX_LIMIT is ${limit}. Delete submissions, or raise it.`,
    );
  } finally {
    arriving.delete(submission.id);
  }
}
