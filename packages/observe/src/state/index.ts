export { type ApiChange, type ApiComparison, compareApis } from './api/compare.js';
export type { Api, ElementDescription, MethodDescription, TypeDescription } from './api/description.js';
export type { ActionOptions, EmitterElementOptions } from './elements/callables.js';
export type { ContainerOptions } from './elements/container.js';
export type { Origin } from './elements/details.js';
export type { ElementKind, ElementOptions } from './elements/element.js';
export type { Group, Holder } from './elements/group.js';
export type { Json, JsonObject } from './json.js';
export { Registry, type RegistryOptions, type SetStateOptions } from './registry.js';
export {
  diffStates,
  type ElementStates,
  type Migration,
  type State,
  type StateDifference,
} from './saving/saved-state.js';
export type { Factory, GridElementOptions, Scope, TypeFor } from './scope.js';
export type {
  CustomStreamEvent,
  EventStream,
  StateEventOptions,
  StreamEvent,
  StreamOptions,
} from './stream/event-stream.js';
export { formatEvent } from './stream/format-event.js';
export type { RecordedInput, Recording } from './stream/recording.js';
export type { PlaybackOptions } from './stream/replay.js';
export { defineType, type Stateful, type StatefulClass, type TypeDefinition } from './types/define.js';
export type { Method, Parameter, StateContext, Type, ValueOf } from './types/type.js';
export { types } from './types/types.js';
