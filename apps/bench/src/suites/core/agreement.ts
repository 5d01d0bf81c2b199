/** Throws unless two results agree within `tolerance`, so that no contender wins by doing something else. */
export function requireAgreement(
  name: string,
  ours: ArrayLike<number>,
  theirs: ArrayLike<number>,
  tolerance: number,
): void {
  if (ours.length !== theirs.length)
    throw new Error(`${name}: ${ours.length} values against ${theirs.length}`);
  for (let i = 0; i < ours.length; i++) {
    if (!(Math.abs(ours[i] - theirs[i]) <= tolerance * Math.max(1, Math.abs(theirs[i])))) {
      throw new Error(`${name}: value ${i} is ${ours[i]} against ${theirs[i]}`);
    }
  }
}
