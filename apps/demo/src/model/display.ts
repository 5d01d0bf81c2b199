import type { ColorMapName, ValueRange } from '@grid/canvas';
import { derived, NumberProperty, Property } from '@grid/observe';
import { type Scope, types } from '@grid/observe/state';
import { rangeOf, roundStep } from './numbers.js';
import type { Terrain } from './terrain.js';
import { rangeType } from './values.js';

const COLOR_MAPS: ColorMapName[] = ['terrain', 'land-sea', 'viridis', 'magma', 'diverging', 'gray'];

/** All that turns heights into a picture, as plain data that a worker can take. */
export interface ReliefStyle {
  readonly colorMap: ColorMapName;
  readonly range: ValueRange;
  readonly azimuth: number;
  readonly altitude: number;
  readonly exaggeration: number;
}

export function createDisplay(root: Scope, terrain: Terrain) {
  const [sun, relief, contours] = ['sun', 'relief', 'contours'].map((name) => root.scope(name));

  const azimuth = sun.property(
    'azimuth',
    new NumberProperty(315, { range: { min: 0, max: 360 }, units: '°' }),
    types.number,
    { documentation: 'Where the light comes from, clockwise from north.', featured: true },
  );
  const altitude = sun.property(
    'altitude',
    new NumberProperty(45, { range: { min: 5, max: 90 }, units: '°' }),
    types.number,
    { documentation: 'How high the sun stands above the horizon.', featured: true },
  );

  const colorMap = relief.property(
    'colorMap',
    new Property<ColorMapName>('terrain'),
    types.enumeration(COLOR_MAPS),
    { documentation: 'The colours from the lowest ground to the highest.', featured: true },
  );
  const exaggeration = relief.property(
    'exaggeration',
    new NumberProperty(1, { range: { min: 0, max: 10 }, units: '×' }),
    types.number,
    { documentation: 'How much steeper the slopes are shaded than they are.', featured: true },
  );
  // It does not follow the heights, or one dab on the summit would recolour the whole map.
  const range = relief.property('range', new Property(rangeOf(terrain.heights.grid)), rangeType, {
    documentation: 'The heights at the two ends of the colour map.',
  });
  const fitRange = relief.action('fitRange', () => range.set(rangeOf(terrain.heights.grid)), {
    documentation: 'Stretches the colour map over the heights as they are now.',
  });

  const showContours = contours.property('visible', new Property(true), types.boolean, {
    documentation: 'Whether contour lines are drawn.',
    featured: true,
  });
  const contourCount = contours.property(
    'count',
    new NumberProperty(20, { range: { min: 4, max: 60 }, integer: true }),
    types.number,
    { documentation: 'Roughly how many contour levels span the colour range.' },
  );
  const contourInterval = contours.property(
    'interval',
    derived(() => roundStep((range.value.max - range.value.min) / contourCount.value)),
    types.number,
    { documentation: 'The metres from one contour to the next.' },
  );

  const style = derived((): ReliefStyle => ({
    colorMap: colorMap.value,
    range: range.value,
    azimuth: azimuth.value,
    altitude: altitude.value,
    exaggeration: exaggeration.value,
  }));

  return {
    colorMaps: COLOR_MAPS,
    azimuth,
    altitude,
    colorMap,
    exaggeration,
    range,
    fitRange,
    showContours,
    contourCount,
    contourInterval,
    style,
  };
}
