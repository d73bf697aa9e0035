import { slug, type SampleDocument, type Value } from './fields.ts';

const field = (label: string, kind: string, required: boolean, options?: string[]): Value => ({
  _type: 'formField',
  label,
  kind,
  required,
  options,
});

function page(language: string, title: string, path: string, form: Value): SampleDocument {
  const blocks = [{ _type: 'form', ...form }];
  return { _id: `contact-${language}`, _type: 'page', title, slug: slug(path), blocks };
}

export const en = page('en', 'Contact', 'contact', {
  heading: 'Write to us',
  text: 'An editor built this form as a block. Send it, and read your message in the inbox of the Studio.',
  fields: [
    field('Name', 'text', true),
    field('Email', 'email', true),
    field('Topic', 'select', false, ['A question', 'An idea', 'Something is broken']),
    field('Message', 'textarea', true),
    field('You may store my message in order to answer it.', 'checkbox', true),
  ],
  thanks: 'Your message has arrived. You can read it in the Studio, under Inbox.',
});

export const de = page('de', 'Kontakt', 'kontakt', {
  heading: 'Schreib uns',
  text: 'Dieses Formular ist ein Block aus dem Studio. Schick es ab und lies deine Nachricht dort im Posteingang.',
  fields: [
    field('Name', 'text', true),
    field('E-Mail', 'email', true),
    field('Thema', 'select', false, ['Eine Frage', 'Eine Idee', 'Etwas funktioniert nicht']),
    field('Nachricht', 'textarea', true),
    field('Ihr dürft meine Nachricht speichern, um sie zu beantworten.', 'checkbox', true),
  ],
  thanks: 'Deine Nachricht ist angekommen. Du findest sie im Studio unter „Inbox“.',
});
