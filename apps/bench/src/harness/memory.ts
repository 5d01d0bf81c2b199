import { existsSync, readFileSync } from 'node:fs';

/** On Linux, maxRSS starts from the peak of the parent process. */
export function peakKilobytes(): number {
  if (!existsSync('/proc/self/status')) return process.resourceUsage().maxRSS;
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))?.[1]);
}
