import { catchError, concat, ignoreElements, of, timer, type OperatorFunction } from 'rxjs';

/**
 * For a live query in the Studio, where one that fails takes the form down with it. This gives
 * `meanwhile` in its place, and starts the query again after a few seconds.
 */
export function keepTrying<Value>(meanwhile: () => Value): OperatorFunction<Value, Value> {
  return (query) => {
    let failures = 0;
    const pause = () => timer(Math.min(2000 * 2 ** failures++, 30_000)).pipe(ignoreElements());
    return query.pipe(catchError((_, again) => concat(of(meanwhile()), pause(), again)));
  };
}
