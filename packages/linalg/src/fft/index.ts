export { fftConvolve } from './convolve.js';
export { fft, type FftOptions, ifft } from './fft.js';
export { fftFrequencies, type FrequencyOptions } from './frequencies.js';
export { type InverseRealOptions, irfft, rfft } from './real.js';
export { fftShift, ifftShift, type Shifted } from './shift.js';
export type { AxisOptions, PartOf, RealSignal, Signal } from './signal.js';
