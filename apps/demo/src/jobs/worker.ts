// Runs one job and is then ended, so that cancelling needs no help from the job.
import { decompose } from './decompose.js';
import { exportGeoTiff, exportPng, exportSvg } from './export.js';
import { exportGeoJson } from './export-lines.js';
import { readTerrain } from './read-terrain.js';
import { buildSurface, exportGlb, exportStl } from './solid.js';
import type { Report } from './task.js';

const jobs = {
  readTerrain,
  decompose,
  buildSurface,
  exportPng,
  exportSvg,
  exportGeoTiff,
  exportGeoJson,
  exportStl,
  exportGlb,
};

export type Jobs = typeof jobs;
export type Reply<Result> = { progress: number } | { result: Result } | { error: string };

const reply = (message: Reply<unknown>): void => postMessage(message);

onmessage = async ({ data }: MessageEvent<{ job: keyof Jobs; input: never }>) => {
  const report: Report = (progress) => reply({ progress });
  try {
    reply({ result: await jobs[data.job](data.input, report) });
  } catch (error) {
    reply({ error: error instanceof Error ? error.message : String(error) });
  }
};
