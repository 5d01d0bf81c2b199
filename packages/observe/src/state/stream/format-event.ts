import { requireList, requireObject } from '@grid/core/kernel';
import type { StreamEvent } from './event-stream.js';

const MAX_DATA_LENGTH = 120;

/**
 * An event as lines for a console, with what it caused indented below it.
 *
 * @example
 * registry.events.on((event) => console.log(formatEvent(event)));
 */
export function formatEvent(event: StreamEvent): string {
  const { index, origin, id, name, data, children } = requireObject('event', event);
  requireList('event.children', children);
  const text = data === undefined ? '' : ` ${JSON.stringify(data)}`;
  const shown = text.length > MAX_DATA_LENGTH ? `${text.slice(0, MAX_DATA_LENGTH)}…` : text;
  // A custom event's id and name are free text, which must not pass for further lines or steer a terminal.
  const line = `${index} ${origin} ${id} ${name}${shown}`.replace(/\p{Cc}/gu, '\uFFFD');
  return [line, ...children.map((child) => formatEvent(child).replace(/^/gm, '  '))].join('\n');
}
