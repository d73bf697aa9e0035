import { isObject } from '@repo/core/json';
import { invalid } from '../errors.ts';
import type { Routes } from '../http/route.ts';
import { EDITOR_ID } from '../store/commit.ts';

const roles = [{ name: 'administrator', title: 'Administrator' }];
const name = 'Local editor';
const user = { id: EDITOR_ID, name, displayName: name, email: 'editor@localhost', roles };
const nothing = (): never[] => [];
const granted = [
  { id: 'local', name: 'local', grants: ['read', 'update'].map((name) => ({ name, params: {} })) },
];

export const publicProjectRoutes: Routes = {
  'GET (/ping|/data/ping/:dataset)': () => ({ ok: true }),
  'GET /check/cors': () => ({ result: { allowed: true, withCredentials: true } }),
  // An answer with an id is the Studio's whole login.
  'GET /users/me': ({ editor }) =>
    editor ? { ...user, role: 'administrator', provider: 'sanity' } : {},
};

/** What the Studio asks about its user and project: one administrator, and no paid features. */
export const projectRoutes: Routes = {
  'GET /users/me/keyvalue/:keys': ({ store, param }) =>
    param('keys')
      .split(',')
      .map((key) => ({ key, value: store.preference(key) })),
  async 'PUT /users/me/keyvalue'({ store, json }) {
    return [await json()].flat().map((pair) => {
      if (!isObject(pair) || typeof pair.key !== 'string') throw invalid('Each entry needs a key');
      store.setPreference(pair.key, pair.value);
      return pair;
    });
  },
  'GET (/projects/:project)?/users/:ids': ({ param }) => {
    const users = param('ids')
      .split(',')
      .map((id) => ({ ...user, id }));
    return users.length === 1 ? users[0] : users;
  },
  'GET /auth/id': () => ({ id: EDITOR_ID, expiry: Math.floor(Date.now() / 1000) + 86_400 }),
  'GET /auth/providers': () => ({ providers: [] }),
  'POST /auth/logout': () => ({}),

  'GET /projects/:project': ({ param }) => ({
    id: param('project'),
    displayName: 'Local lake',
    organizationId: null,
    studioHost: null,
    metadata: {},
    features: [],
    members: [{ id: EDITOR_ID, role: 'administrator', roles, isCurrentUser: true, isRobot: false }],
  }),
  'GET /projects/:project/datasets': ({ search }) =>
    search.has('addonFor') ? [] : [{ name: 'production', aclMode: 'public' }],
  'GET /projects/:project/datasets/:dataset/acl': () => [
    { filter: '_id in path("**")', permissions: ['read', 'update', 'create', 'history'] },
  ],
  'GET /projects/:project/grants': () => ({ 'sanity.project': granted }),
  'GET /projects/:project/roles': () => roles,
  'GET /projects/:project/user-applications': nothing,
  'GET /features': nothing,
  'GET /schedules/:project/:dataset': () => ({ schedules: [] }),
  // References from other datasets; those within this one are found by query.
  'GET /data/references/:dataset/documents/:id/to': () => ({ totalCount: 0, references: [] }),

  'GET /help': () => ({ isSupported: true, isUpToDate: true }),
  'GET /journey/announcements': nothing,
  'GET /journey/:offer': () => null,
  'GET /intake/telemetry-status': () => ({ status: 'denied' }),
  'POST /intake/:kind': () => ({}),
  // The Studio offers its schema for Sanity's other tools; "complete" ends the exchange.
  'POST /descriptors/claim': () => ({
    synchronization: { type: 'complete' },
    expiresAt: new Date(Date.now() + 86_400_000).toISOString(),
    commitId: 'local',
  }),
  'POST /descriptors/commit': () => ({}),
};
