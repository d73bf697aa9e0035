import { promiseTests } from '@repo/testing';
import { hosts } from '../support/hosts.ts';

await promiseTests(hosts);
