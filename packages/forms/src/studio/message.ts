/** A submission as the inbox stores it. */
export interface Message {
  _id: string;
  submittedAt?: string;
  /** Set by an editor. Without it, the message is new. */
  handledAt?: string;
  form?: string;
  page?: string;
  formLanguage?: string;
  summary?: string;
  answers?: { label?: string; value?: string }[];
}

/** The first answer that is one email address, and nothing else. */
export function replyAddress({ answers }: Message): string | undefined {
  const isAddress = (value = '') => /^[^\s@,;<>]+@[^\s@,;<>]+$/.test(value) && /@.+\../.test(value);
  return answers?.find(({ value }) => isAddress(value))?.value;
}

/** Encoded, so that an address cannot add a recipient or a text of its own. */
export function mailto(address: string, subject: string): string {
  const encode = (text: string) => encodeURIComponent(text.toWellFormed());
  const query = subject && `?subject=${encode(subject)}`;
  return `mailto:${address.split('@').map(encode).join('@')}${query}`;
}
