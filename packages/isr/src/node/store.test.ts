import { testStore } from './store-contract.ts';
import { MemoryStore } from './store.ts';

testStore(async () => Array(2).fill(new MemoryStore()));
