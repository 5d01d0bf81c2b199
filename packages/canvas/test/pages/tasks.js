import * as canvas from '@grid/canvas';

const plain = ({ width, height, channels, data }) => ({ width, height, channels, data: [...data] });
const failure = ({ name, message }) => ({ name, message });

/** What runs in the page and in a worker. */
export const tasks = {
  read: (requests) =>
    Promise.all(
      requests.map(([reader, url, options]) =>
        canvas[reader](url, options).then((result) => plain(result.grid ?? result), failure),
      ),
    ),

  async roundTrip(encoders) {
    const grid = { width: 2, height: 1, data: Uint8Array.of(7, 7) };
    return Promise.all(
      encoders.map(async (encoder) => [...(await canvas.readRaster(await canvas[encoder](grid))).grid.data]),
    );
  },

  async draw() {
    const grid = { width: 3, height: 1, data: Float32Array.of(0, NaN, 1) };
    const offscreen = new OffscreenCanvas(3, 1);
    canvas.drawGrid(grid, offscreen);
    const grids = [
      canvas.fromCanvas(offscreen),
      canvas.fromCanvas(canvas.toCanvas(grid)),
      canvas.fromImage(await canvas.toImageBitmap(grid)),
      canvas.fromImageData(canvas.toImageData(grid)),
    ];
    return grids.map(({ data }) => [...data]);
  },
};
