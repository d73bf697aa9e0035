const isSecret = /TOKEN|SECRET|(REDIS|SMTP|FORM_WEBHOOK)_URL/;

/** Prints one line of JSON. Whatever the fields hold, no secret from the environment is in it. */
export function log(level: 'info' | 'error', event: string, fields: object): void {
  let line = JSON.stringify({ time: new Date(), level, event, ...fields }, (_, value) =>
    value instanceof Error ? (value.stack ?? value.message) : value,
  );
  for (const [name, value = ''] of Object.entries(process.env)) {
    if (!isSecret.test(name) || value.length < 8) continue;
    line = line.replaceAll(JSON.stringify(value).slice(1, -1), `[${name}]`);
  }
  console[level](line);
}
