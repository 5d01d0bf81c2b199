import { square, watchWorkers, workWith, workWithEach } from './job.js';

window.inPage = () => workWithEach(Worker);

window.inWorker = () =>
  new Promise((resolve) => {
    new Worker(new URL('./worker.js', import.meta.url), { type: 'module' }).onmessage = ({ data }) =>
      resolve(data);
  });

/** Ends every worker behind the pool's back, with or without a task in its hands. */
window.losingWorkers = async (count) => {
  const seen = watchWorkers(Worker);
  await workWith(count, seen);
  const expected = square();
  for (const worker of seen.made) worker.terminate();
  return [1, 2, 3, 4, 5].every(() => square().every((value, i) => value === expected[i]));
};
