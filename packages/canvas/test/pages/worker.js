import { tasks } from './tasks.js';

onmessage = async ({ data: { task, input } }) => postMessage(await tasks[task](input).catch(String));
