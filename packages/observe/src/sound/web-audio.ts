import type { PlatformType } from '@grid/core/kernel';

export type WebAudioContext = PlatformType<'BaseAudioContext', { readonly currentTime: number }>;
export type WebAudioBuffer = PlatformType<'AudioBuffer', object>;
export type WebAudioGain = PlatformType<'GainNode', unknown>;
export type WebAudioParam = PlatformType<'AudioParam', unknown>;
