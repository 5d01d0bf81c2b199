import { Host } from '@grid/observe/remote';
import { buildApplication, newRegistry } from '../support/application.js';

const inWindow = typeof window === 'object';
const query = new URLSearchParams(location.search);
const registry = newRegistry({ stepEmitter: undefined });
registry.paused.value = true;

globalThis.registry = registry;
globalThis.host = new Host(registry, {
  ...(inWindow ? { window: parent, origins: query.getAll('allow') } : { port: self }),
  query: query.has('optIn'),
  connectTimeout: Number(query.get('wait') ?? Infinity),
  start: () => buildApplication(registry),
});
