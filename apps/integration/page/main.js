import { useAll } from '../uses/all.js';

const worker = new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });
const inWorker = new Promise((resolve) => {
  worker.onmessage = ({ data }) => resolve(data);
  worker.onerror = ({ message }) => resolve(message ?? 'the worker did not load');
});
window.results = Promise.all([useAll(), inWorker]);
