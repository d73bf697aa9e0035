type Kind =
  | 'default'
  | 'script'
  | 'style'
  | 'img'
  | 'font'
  | 'media'
  | 'connect'
  | 'frame'
  | 'worker'
  | 'object'
  | 'manifest';
type Directive = `${Kind}-src` | 'base-uri' | 'form-action' | 'frame-ancestors';

export const policyHeader = 'content-security-policy';

/** Sources by directive of a Content-Security-Policy. Those that are not strings are left out. */
export type Policy = Partial<Record<Directive, (string | undefined | false)[]>>;

/** The header for a policy with additions. An addition never takes away what was allowed. */
export function serializePolicy(
  base: Policy,
  ...additions: (Policy | undefined | false)[]
): string {
  const all = new Map<string, Set<string>>();
  const inherited = (name: string) => (name.endsWith('-src') && all.get('default-src')) || [];
  for (const policy of [base, ...additions]) {
    for (const [name, given] of Object.entries(policy || {})) {
      // Only a directive that takes no sources means something without any.
      if (given.length === 0 && /-src$|^(base-uri|form-action|frame-ancestors)$/.test(name))
        continue;
      const known = all.get(name) ?? (policy === base ? [] : inherited(name));
      const sources = new Set([...known, ...given.filter((source) => typeof source === 'string')]);
      if (sources.size > 1) sources.delete("'none'");
      all.set(name, sources);
    }
  }
  return [...all].map(([name, sources]) => [name, ...sources].join(' ')).join('; ');
}

/** The directives of a header. */
export function parsePolicy(header: string): Policy {
  const directives = header.split(';').map((text) => text.trim().split(/\s+/));
  return Object.fromEntries(directives.flatMap(([name, ...rest]) => (name ? [[name, rest]] : [])));
}
