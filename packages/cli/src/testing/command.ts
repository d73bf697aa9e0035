// A site's `pnpm test`.
import { installBrowser } from './install.ts';
import { buildForTests, flagOf, runTests } from './run.ts';

const onlyPromises = flagOf('--promises');
installBrowser();
buildForTests();
runTests(onlyPromises ? { unit: false, playwright: 'promises.spec' } : {});
