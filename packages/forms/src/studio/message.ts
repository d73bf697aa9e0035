/** A submission as the inbox stores it. */
export interface Message {
  _id: string;
  submittedAt?: string;
  /** Set by an editor. Without it, the message is new. */
  handledAt?: string;
  form?: string;
  /** The document that it is about, as that was then. */
  aboutId?: string;
  aboutTitle?: string;
  page?: string;
  formLanguage?: string;
  summary?: string;
  answers?: { label?: string; kind?: string; value?: string }[];
}

/** What the visitor gave in an email field. With no such field, an answer that is just an address. */
export function replyAddress({ answers }: Message): string | undefined {
  const isAddress = (value = '') => /^[^\s@,;<>]+@[^\s@,;<>]+$/.test(value) && /@.+\../.test(value);
  const all = answers ?? [];
  // Older messages have no kinds, and only their labels tell.
  const fields = all.filter(({ kind, label }) =>
    kind ? kind === 'email' : /mail/i.test(label ?? ''),
  );
  return (fields.length > 0 ? fields : all).find(({ value }) => isAddress(value))?.value;
}

/** Encoded, so that an address cannot add a recipient or a text of its own. */
export function mailto(address: string, subject: string): string {
  const encode = (text: string) => encodeURIComponent(text.toWellFormed());
  const query = subject && `?subject=${encode(subject)}`;
  return `mailto:${address.split('@').map(encode).join('@')}${query}`;
}
