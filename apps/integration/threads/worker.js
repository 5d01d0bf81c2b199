import { workWithEach } from './job.js';

workWithEach(Worker).then((results) => postMessage(results));
