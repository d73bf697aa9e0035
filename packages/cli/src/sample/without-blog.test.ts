import { expect, test } from 'vitest';
import * as de from './de.ts';
import * as en from './en.ts';
import { authorsAndCategories, readPosts } from './posts.ts';
import { withoutBlog } from './without-blog.ts';

test.each(Object.entries({ en, de }))(
  'with no blog, the sample in %s neither names it nor links to it',
  async (language, { settings, sections, pages }) => {
    const ofBlog = [...authorsAndCategories, ...(await readPosts(language))];
    const rest = [{ _id: 'settings', _type: 'settings', ...settings }, ...sections, ...pages];
    const kept = withoutBlog([...rest, ...ofBlog]);
    expect(kept.map(({ _id }) => _id)).toEqual(rest.map(({ _id }) => _id));

    const json = JSON.stringify(kept);
    expect(json).not.toMatch(/blog|posts?\b|feed|rss/i);
    expect(ofBlog.filter(({ _id }) => json.includes(`"${_id}"`))).toEqual([]);
    // A mark is a decorator, or the key of a link that is still there.
    for (const [, mark] of json.matchAll(/"marks":\["(?!strong|em|code)(.+?)"/g)) {
      expect(json).toContain(`"_key":"${mark}"`);
    }
  },
);
