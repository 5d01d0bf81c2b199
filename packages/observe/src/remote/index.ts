export type { Endpoint, Port, WindowLike } from './channel.js';
export {
  type CallOptions,
  Client,
  type Command,
  type Customizations,
  type LaunchOptions,
  type RemoveListener,
} from './client.js';
export type { Application, ClientOptions, ClientSettings } from './connection.js';
export type { EngineMethod } from './engine.js';
export { RemoteError, type SequenceError } from './errors.js';
export { Host, type HostOptions, type HostSettings } from './host.js';
export type { LimitOptions, Phase } from './protocol.js';
export type { HostCommand } from './session.js';
