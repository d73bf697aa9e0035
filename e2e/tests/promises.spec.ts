import { promiseTests } from '@repo/cli/testing';
import { hosts } from '../support/hosts.ts';

await promiseTests(hosts);
