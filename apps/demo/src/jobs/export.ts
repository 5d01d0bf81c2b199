import { encodeGeoTiff, encodePng, fromCanvas } from '@grid/canvas';
import { drawLayers, GridLayer, Group, type Layer, PathLayer, TextLayer, toSvg } from '@grid/canvas/layers';
import { contourLabels } from '@grid/canvas/vector';
import type { Grid, GridLike, Point, Size } from '@grid/core';
import { resize } from '@grid/sampler';
import { contourLayers, rampOf, shadeRelief, soften, traceContours } from '../map/relief.js';
import type { ReliefStyle } from '../model/display.js';
import { boundsOf, systemOf } from '../model/ground.js';
import type { Line, TerrainInfo } from '../model/values.js';
import { formatHeight, formatNumber } from '../ui/format.js';
import type { Report } from './task.js';

/** All that an export shows. */
export interface MapSheet {
  readonly grid: GridLike<Float32Array | Float64Array>;
  readonly info: TerrainInfo;
  readonly style: ReliefStyle;
  readonly contourInterval: number | null;
  readonly line: Line | null;
  readonly polygon: readonly Point[];
}

/** In pixels. */
const MAP_SIDE = 1600;
const LEAST_WIDTH = 900;
const FOOTER = 72;

const TEXT = { fontFamily: 'Inter, Helvetica, Arial, sans-serif', fill: '#24221d' };

export function exportGeoTiff({ grid, info }: MapSheet): Promise<Uint8Array<ArrayBuffer>> {
  return encodeGeoTiff({ grid, bounds: boundsOf(info, grid), ...systemOf(info), heightUnit: 'meter' });
}

export function exportSvg(sheet: MapSheet, report: Report): Promise<string> {
  const { drawing, ...size } = compose(sheet, report);
  return toSvg(drawing, { ...size, title: sheet.info.title });
}

export function exportPng(sheet: MapSheet, report: Report): Promise<Uint8Array<ArrayBuffer>> {
  const { drawing, width, height } = compose(sheet, report);
  const canvas = new OffscreenCanvas(width, height);
  drawLayers(drawing, canvas);
  return encodePng(fromCanvas(canvas));
}

/** The whole terrain with square pixels, above a footer with the title and the legend. */
function compose(sheet: MapSheet, report: Report): Size & { drawing: Layer } {
  const { grid, info, style, contourInterval } = sheet;
  const ground = [grid.width * info.cellSize.x, grid.height * info.cellSize.y];
  const metres = Math.max(...ground) / MAP_SIDE;
  const [width, height] = ground.map((side) => Math.max(1, Math.round(side / metres)));
  const heights = soften(resize(grid, { width, height }), width / grid.width);
  report(0.2);
  const relief = new GridLayer({ grid: shadeRelief(heights, { x: metres, y: metres }, style) });
  report(0.4);
  const lines = contourInterval === null ? [] : labelledContours(heights, contourInterval);
  report(0.7);

  const marks = markLayers(sheet, { x: width / grid.width, y: height / grid.height });
  const sheetWidth = Math.max(width, LEAST_WIDTH);
  const map = new Group([relief, ...lines, ...marks], {
    transform: { x: Math.floor((sheetWidth - width) / 2) },
  });
  const footer = new Group(footerLayers(sheet, sheetWidth), { transform: { y: height } });
  return { drawing: new Group([map, footer]), width: sheetWidth, height: height + FOOTER };
}

function labelledContours(heights: Grid, interval: number): Layer[] {
  const traced = traceContours(heights, interval);
  const labels = contourLabels(traced.major, { length: 44, spacing: 500 }).map(
    ({ level, ...transform }) =>
      new TextLayer({
        ...TEXT,
        text: formatNumber(Math.round(level / interval) * interval),
        transform,
        align: 'center',
        baseline: 'middle',
        halo: '#fffa',
      }),
  );
  return [...contourLayers(traced), ...labels];
}

function markLayers({ line, polygon }: MapSheet, scale: Point): Layer[] {
  const place = ({ x, y }: Point): number[] => [x * scale.x, y * scale.y];
  const marks: Layer[] = [];
  if (polygon.length >= 3)
    marks.push(
      new PathLayer({ shape: [polygon.map(place)], fill: '#1767b314', stroke: '#1767b3', strokeWidth: 3 }),
    );
  if (line) {
    const shape = { type: 'LineString', coordinates: [line.from, line.to].map(place) } as const;
    marks.push(new PathLayer({ shape, stroke: '#c2481b', strokeWidth: 3, lineCap: 'round' }));
  }
  return marks;
}

function footerLayers(
  { info, style: { colorMap, range }, contourInterval }: MapSheet,
  width: number,
): Layer[] {
  const notes = [info.note, contourInterval && `Contours every ${formatHeight(contourInterval)}`];
  const ramp = rampOf(240, { colorMap, range });
  const [left, right] = [width - 24 - ramp.width, width - 24];
  const paper = [
    [0, 0],
    [width, 0],
    [width, FOOTER],
    [0, FOOTER],
  ];
  return [
    new PathLayer({ shape: [paper], fill: '#fcfbf8' }),
    new TextLayer({ ...TEXT, text: info.title, x: 24, y: 32, fontSize: 20, fontWeight: 'bold' }),
    new TextLayer({ ...TEXT, text: notes.filter(Boolean).join(' · '), x: 24, y: 54, fontSize: 14 }),
    new GridLayer({
      grid: ramp,
      x: left,
      y: 20,
      width: ramp.width,
      height: 12,
    }),
    new TextLayer({ ...TEXT, text: formatHeight(range.min), x: left, y: 54, fontSize: 14 }),
    new TextLayer({ ...TEXT, text: formatHeight(range.max), x: right, y: 54, fontSize: 14, align: 'right' }),
  ];
}
