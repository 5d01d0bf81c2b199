/** Colours as 0xRRGGBB, evenly spaced from the low end to the high one. */
export const COLOR_MAPS = {
  gray: [0x000000, 0xffffff],
  terrain: [0x3f7d5a, 0x78a662, 0xb9c47a, 0xe6d596, 0xd2a56c, 0xb07f5c, 0xc4ab9b, 0xfaf6f0],
};

export type ColorMapName = keyof typeof COLOR_MAPS;
