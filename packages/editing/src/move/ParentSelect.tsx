import { Select } from '@sanity/ui';
import type { ReactNode } from 'react';
import { useStrings } from '../strings/index.ts';

export interface Parent {
  title: string | null;
  slug: string;
}

interface Props {
  parents: Parent[];
  /** The parent's slug, which is empty at the top. */
  value: string;
  disabled?: boolean;
  onChange(slug: string): void;
}

export function ParentSelect({ parents, value, disabled, onChange }: Props): ReactNode {
  const t = useStrings();
  const titles = new Map(parents.map(({ slug, title }) => [slug, title || t('tree.untitled')]));
  return (
    <Select
      aria-label={t('parent.label')}
      fontSize={1}
      disabled={disabled}
      value={value}
      onChange={(event) => onChange(event.currentTarget.value)}
    >
      <option value="">{t('parent.none')}</option>
      {value && !titles.has(value) && (
        <option value={value}>{t('parent.missing', { slug: value })}</option>
      )}
      {[...titles].map(([slug, title]) => (
        <option key={slug} value={slug}>
          {t('parent.page', { title, slug })}
        </option>
      ))}
    </Select>
  );
}
