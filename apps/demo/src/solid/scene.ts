// The only file that uses three.js, which is loaded with it on first use.
import type { Mesh as Surface } from '@grid/canvas/mesh';
import type { GridLike, Size } from '@grid/core';
import {
  AmbientLight,
  BufferAttribute,
  BufferGeometry,
  DataTexture,
  DirectionalLight,
  DoubleSide,
  LinearFilter,
  MathUtils,
  Mesh,
  MeshLambertMaterial,
  PerspectiveCamera,
  Scene,
  SRGBColorSpace,
  Vector3,
  WebGLRenderer,
} from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import type { ReliefStyle } from '../model/display.js';

/** The terrain under the sun, scaled so that its longer side is 1. It draws only when something changes. */
export class TerrainScene {
  readonly #renderer: WebGLRenderer;
  readonly #camera = new PerspectiveCamera(32, 1, 0.01, 50);
  readonly #sun = new DirectionalLight('white', 2.6);
  readonly #terrain = new Mesh(new BufferGeometry(), new MeshLambertMaterial({ side: DoubleSide }));
  readonly #scene = new Scene().add(this.#terrain, this.#sun, new AmbientLight('white', 0.7));
  #frame = 0;

  constructor(canvas: HTMLCanvasElement) {
    this.#renderer = new WebGLRenderer({ canvas, alpha: true, antialias: true });
    this.#renderer.setPixelRatio(devicePixelRatio);
    // From the south, so that north is away from the viewer as it is up on the map.
    this.#camera.position.set(0, 1.05, 1.55);
    const controls = new OrbitControls(this.#camera, canvas);
    Object.assign(controls, { minDistance: 0.1, maxDistance: 8, maxPolarAngle: Math.PI / 2 });
    controls.listenToKeyEvents(canvas);
    controls.addEventListener('change', () => this.#draw());
    canvas.addEventListener('webglcontextrestored', () => this.#draw());
  }

  resize({ width, height }: Size): void {
    this.#renderer.setSize(width, height, false);
    Object.assign(this.#camera, { aspect: width / height, zoom: Math.min(1, width / height / 1.2) });
    this.#camera.updateProjectionMatrix();
    this.#draw();
  }

  setSurface({ positions, normals, uvs, indices }: Surface): void {
    const geometry = new BufferGeometry().setIndex(new BufferAttribute(indices, 1));
    geometry.setAttribute('position', new BufferAttribute(positions, 3));
    geometry.setAttribute('normal', new BufferAttribute(normals, 3));
    geometry.setAttribute('uv', new BufferAttribute(uvs, 2));
    geometry.rotateX(-Math.PI / 2).center();
    const { x, z } = geometry.boundingBox!.getSize(new Vector3());
    const scale = 1 / Math.max(x, z);
    this.#terrain.geometry.dispose();
    this.#terrain.geometry = geometry.scale(scale, scale, scale);
    this.#draw();
  }

  setColors({ data, width, height }: GridLike<Uint8ClampedArray>): void {
    const { material } = this.#terrain;
    const settings = {
      colorSpace: SRGBColorSpace,
      magFilter: LinearFilter,
      minFilter: LinearFilter,
      needsUpdate: true,
    };
    material.map?.dispose();
    material.map = Object.assign(new DataTexture(data, width, height), settings);
    material.needsUpdate = true;
    this.#draw();
  }

  setLight({ azimuth, altitude, exaggeration }: ReliefStyle): void {
    this.#sun.position.setFromSphericalCoords(
      1,
      MathUtils.degToRad(90 - altitude),
      MathUtils.degToRad(180 - azimuth),
    );
    // A scale of 0 would leave no normals.
    this.#terrain.scale.y = Math.max(exaggeration, 1e-3);
    this.#draw();
  }

  #draw(): void {
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(() => this.#renderer.render(this.#scene, this.#camera));
  }
}
