import { defineConfig } from '@playwright/test';
import { playwrightConfig } from '@repo/cli/testing';

export default defineConfig(playwrightConfig);
