// Loaded into a server with --import. Answers each line on its input with what the process uses.
// A number on that line puts its clock forward by as many milliseconds.
const { now } = Date;
let skipped = 0;
Date.now = () => now() + skipped;

process.stdin.on('data', (line) => {
  skipped += Number(line);
  const { user, system } = process.cpuUsage();
  const usage = {
    mb: process.memoryUsage.rss() / 2 ** 20,
    peakMb: process.resourceUsage().maxRSS / 1024,
    cpuMs: (user + system) / 1000,
  };
  console.log(`usage ${JSON.stringify(usage)}`);
});
