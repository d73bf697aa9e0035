import { expect, test } from 'vitest';
import { chosenWith, plan, removal } from './plan.ts';

const [early, start, end] = ['2030-01-01', '2030-02-01', '2030-03-01'].map(
  (day) => `${day}T00:00:00.000Z`,
);
const times = { publish: Date.parse(start), unpublish: Date.parse(end) };
const scheduleOf = (document, more) => ({
  _id: `schedule.${document}`,
  _type: 'schedule',
  document,
  ...more,
});
const member = (id, _type, more) => ({ id, draft: { _type, slug: { current: id } }, ...more });
const written = (mutations) => mutations.flatMap(({ createOrReplace }) => createOrReplace ?? []);
const timesOf = (mutations) =>
  written(mutations).map((each) => [each.document, each.publishAt, each.unpublishAt]);

test('an end is only for chosen pages and announcements, and all start as one set', () => {
  const mutations = plan(
    [
      ...['tool', 'announcement', 'shop', 'part'].map((type) => member(type, type)),
      member('person', 'person', { neededBy: {} }),
    ],
    [],
    times,
  );
  expect(timesOf(mutations)).toEqual([
    ['tool', start, end],
    ['announcement', start, end],
    ...['shop', 'part', 'person'].map((id) => [id, start, undefined]),
  ]);
  expect(chosenWith('person', written(mutations))).toEqual([
    'tool',
    'announcement',
    'shop',
    'part',
  ]);
});

test('what is needed keeps its own end, and its own start if that is earlier', () => {
  const all = [scheduleOf('a', { publishAt: early }), scheduleOf('b', { unpublishAt: end })];
  const needed = all.map((schedule) =>
    member(schedule.document, 'tool', { neededBy: {}, schedule }),
  );
  expect(timesOf(plan([member('c', 'tool'), ...needed], all, { publish: times.publish }))).toEqual([
    ['c', start, undefined],
    ['b', start, end],
  ]);
});

test('an empty field removes a time only if it had shown that time', () => {
  const schedule = scheduleOf('a', { unpublishAt: end });
  const [a, b] = [member('a', 'tool', { schedule }), member('b', 'tool')];
  const first = (members) => timesOf(plan(members, [schedule], { publish: times.publish }))[0];
  expect([first([a]), first([a, b])]).toEqual([
    ['a', start, undefined],
    ['a', start, end],
  ]);
});

test('what was taken along loses its time with the last that it went with', () => {
  const all = ['a', 'b', 'along'].map((id) =>
    scheduleOf(id, { set: 's', publishAt: start, takenAlong: id === 'along' }),
  );
  const deleted = (ids) => removal(ids, all).flatMap((each) => each.delete?.id ?? []);
  expect(deleted(['a'])).toEqual(['schedule.a']);
  expect(deleted(['a', 'b'])).toEqual(['schedule.a', 'schedule.b', 'schedule.along']);
});
