import * as canvas from '@grid/canvas';
import { tasks } from './tasks.js';

function inWorker(task, input) {
  const worker = new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });
  return new Promise((resolve, reject) => {
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = reject;
    worker.postMessage({ task, input });
  }).finally(() => worker.terminate());
}

Object.assign(globalThis, { canvas, inWorker, inPage: (task, input) => tasks[task](input) });
