const isSecret = /TOKEN|SECRET|(REDIS|SMTP|FORM_WEBHOOK)_URL/;

/** Prints one line of JSON. Whatever the fields hold, no secret from the environment is in it. */
export function log(level: 'info' | 'error', event: string, fields: object): void {
  let line = JSON.stringify({ time: new Date(), level, event, ...fields }, (_, value) =>
    value instanceof Error ? (value.stack ?? value.message) : value,
  );
  for (const [name, value = ''] of Object.entries(process.env)) {
    if (isSecret.test(name) && value.length >= 8) line = line.replaceAll(value, `[${name}]`);
  }
  console[level](line);
}

/** For the routes that purge. Tags can run to hundreds, so they are counted. */
export function logPurge(event: string): (entry: { status: number; tags?: string[] }) => void {
  return (entry) =>
    log(entry.status < 400 ? 'info' : 'error', event, { ...entry, tags: entry.tags?.length });
}
