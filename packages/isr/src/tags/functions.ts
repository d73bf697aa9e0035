/** Functions that read no document beyond their arguments. */
export const pureFunctions: string[] = Object.entries({
  global: 'coalesce count dateTime defined identity length lower now path round string upper',
  array: 'compact intersects join unique',
  dateTime: 'now',
  geo: 'contains distance intersects latLng',
  math: 'avg max min sum',
  pt: 'text',
  sanity: 'dataset projectId',
  string: 'lower split startsWith upper',
}).flatMap(([namespace, names]) => names.split(' ').map((name) => `${namespace}::${name}`));
