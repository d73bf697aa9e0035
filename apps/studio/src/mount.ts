import type { Env } from '@repo/core';
import { mountInSite } from '@repo/editing';
import { createConfig } from './config.ts';

export const mountStudio = (element: HTMLElement, env: Env): (() => void) =>
  mountInSite(element, createConfig(env, '/studio'));
