// Turns SVG into PNG in a thread of its own, as that would hold up every other request.
// The thread gets resvg as text, since a bundled server has no file for it to load.
import resvgSource from '@resvg/resvg-wasm?raw';
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';

const threadSource = `
  import { parentPort, workerData } from 'node:worker_threads';
  const { initWasm, Resvg } = await import(workerData.resvgUrl);
  await initWasm(workerData.wasm);
  parentPort.on('message', (svg) => {
    const renderer = new Resvg(svg);
    const image = renderer.render();
    parentPort.postMessage(image.asPng());
    // WebAssembly's memory is not collected.
    image.free();
    renderer.free();
  });`;

/** After this, the thread ends and gives its memory back. */
const idleMs = 30_000;

const urlOf = (source: string) => `data:text/javascript,${encodeURIComponent(source)}`;

let thread: Worker | undefined;
let idle: NodeJS.Timeout | undefined;

function stop(): void {
  void thread?.terminate();
  thread = undefined;
}

/** Takes one image at a time. `readWasm` gives resvg's WebAssembly. */
export async function rasterize(
  svg: string,
  readWasm: () => Promise<ArrayBuffer>,
): Promise<Uint8Array<ArrayBuffer>> {
  clearTimeout(idle);
  thread ??= new Worker(new URL(urlOf(threadSource)), {
    workerData: { resvgUrl: urlOf(resvgSource), wasm: await readWasm() },
    // Else it would run whatever the server preloads.
    execArgv: [],
    env: {},
  });
  try {
    thread.postMessage(svg);
    const [png] = await once(thread, 'message');
    thread.unref();
    idle = setTimeout(stop, idleMs).unref();
    return png;
  } catch (error) {
    stop();
    throw error;
  }
}
