export { keepTrying } from './keep-trying.ts';
