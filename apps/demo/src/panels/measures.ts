import { Grid, type Size } from '@grid/core';
import { multiplesWithin, rangeOf, roundStep } from '../model/numbers.js';
import type { Workbench } from '../model/workbench.js';
import { byId, drawOnChange, html, sizeOf, svg } from '../ui/dom.js';
import { formatArea, formatHeight, formatLength, formatNumber } from '../ui/format.js';
import type { Inputs } from '../ui/inputs.js';
import { createPlot } from '../ui/plot.js';

/** The cards of the profile and of the area. */
export function showMeasures({ measures }: Workbench, inputs: Inputs): void {
  const plot = byId<SVGElement>('profile-plot');
  const size = sizeOf(plot);
  drawOnChange(() => {
    const profile = measures.profile.value;
    byId('profile-empty').hidden = profile !== null;
    byId('profile-summary').textContent = profile ? `${formatLength(profile.length)} from A to B` : '';
    plot.replaceChildren(...(profile ? plotProfile(size.value, profile.distances, profile.values) : []));
  });

  drawOnChange(() => {
    const found = measures.statistics.value;
    byId('area-empty').hidden = found !== null;
    const rows = found && {
      Area: formatArea(found.area),
      Mean: formatHeight(found.mean),
      Deviation: formatHeight(found.std),
      Lowest: formatHeight(found.min),
      Highest: formatHeight(found.max),
    };
    byId('statistics').replaceChildren(
      ...Object.entries(rows ?? {}).map(([name, value]) =>
        html('div', {}, html('dt', {}, name), html('dd', {}, value)),
      ),
    );
  });

  const { line, polygon } = measures;
  inputs.button(
    'clear-profile',
    () => line.set(null),
    () => line.value !== null,
  );
  inputs.button(
    'clear-area',
    () => polygon.set([]),
    () => polygon.value.length > 0,
  );
}

function plotProfile(size: Size, distances: Float64Array, values: Float64Array): SVGElement[] {
  const length = distances.at(-1)!;
  const { min, max } = rangeOf(Grid.wrap({ width: values.length, height: 1, data: values }));
  const across = { min: 0, max: length };
  const up = { min: min - 0.1 * (max - min), max };
  const { x, y, bottom, axes } = createPlot(
    size,
    { ...across, ticks: multiplesWithin(across, roundStep((length * 80) / size.width)), label: formatLength },
    { ...up, ticks: multiplesWithin(up, roundStep((max - min) / 3)), label: formatNumber },
  );

  // No-data breaks the curve into runs.
  const runs: [number, number][][] = [];
  values.forEach((height, i) => {
    if (!Number.isFinite(height)) return;
    if (!Number.isFinite(values[i - 1])) runs.push([]);
    runs.at(-1)!.push([x(distances[i]), y(height)]);
  });
  return [
    axes,
    ...runs.flatMap((run) => [
      svg('polygon', {
        class: 'ground',
        points: [[run[0][0], bottom], ...run, [run.at(-1)![0], bottom]].join(' '),
      }),
      svg('polyline', { class: 'curve', points: run.join(' ') }),
    ]),
  ];
}
