/**
 * Solves x″ + 2ζωx′ + ω²x = 0 in closed form, so that the result does not depend on the size of the steps.
 * Gives the offset x and velocity v at time t, from those at time 0.
 */
export function oscillate(x: number, v: number, omega: number, zeta: number, t: number): [number, number] {
  const decay = zeta * omega;
  const w = omega * Math.sqrt(Math.abs(1 - zeta * zeta));
  // The envelope times cos(wt) and sin(wt)/w, or their hyperbolic or critical counterparts.
  let even: number;
  let odd: number;
  if (zeta > 1) {
    // In decaying exponentials only: cosh would overflow on a long step.
    const slow = Math.exp((-omega * omega * t) / (decay + w));
    const gap = -Math.expm1(-2 * w * t);
    even = slow * (1 - gap / 2);
    odd = (slow * gap) / (2 * w);
  } else {
    const envelope = Math.exp(-decay * t);
    even = envelope * Math.cos(w * t);
    odd = envelope * (w === 0 ? t : Math.sin(w * t) / w);
  }
  return [x * even + (v + decay * x) * odd, v * even - (decay * v + omega * omega * x) * odd];
}
