import { useAll } from '../uses/all.js';

useAll().then((result) => postMessage(result));
