export { Animation, type Startable } from './animation.js';
export { blend } from './arithmetic.js';
export { after, every, frameClock, type StepEmitter, type StepOptions, type TimerOptions } from './clock.js';
export {
  type Easing,
  type EasingName,
  easings,
  powerEasing,
  type SmoothEasing,
  springEasing,
  type SpringEasingOptions,
} from './easing.js';
export type { AnimationOptions, Timing } from './options.js';
export { Spring, type SpringOptions } from './spring.js';
export type { AnimationTarget } from './target.js';
