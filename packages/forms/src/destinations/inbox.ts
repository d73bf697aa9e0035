import { clientConfig, type Env } from '@repo/env';
import { createClient } from '@sanity/client';
import { answerText, type Submission } from '../submission.ts';

/** Stores a submission for the Studio. No other code holds this token, and no other token is used. */
export async function store(submission: Submission, env: Env, timeout: number): Promise<void> {
  const { id, submittedAt, form, page, language, fields } = submission;
  const client = createClient({ ...clientConfig(env), token: env.FORM_INBOX_TOKEN, timeout });
  const texts = fields.map(({ value }) => value).filter((value) => value && value !== true);
  const document = {
    _id: id,
    _type: 'formSubmission',
    submittedAt,
    form: form.heading,
    page,
    formLanguage: language,
    summary: [...texts.join(' · ')].slice(0, 120).join(''),
    answers: fields.map(({ key, label, value }) => ({
      _key: key,
      _type: 'formAnswer',
      label,
      value: answerText(value),
    })),
  };
  await client.createIfNotExists(document, { returnDocuments: false });
}
