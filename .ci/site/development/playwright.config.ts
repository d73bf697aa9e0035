import { playwrightConfig } from '@repo/cli/testing';

// There is no build yet to warm up.
export default { ...playwrightConfig, testDir: '.', globalSetup: undefined, reporter: 'list' };
