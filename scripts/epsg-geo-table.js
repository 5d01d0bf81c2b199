// Makes @grid/geo's table of EPSG's systems, and checks each against GDAL. On a built checkout:
//   python3 scripts/epsg-references.py > references.jsonl && node scripts/epsg-geo-table.js references.jsonl
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'rolldown';
import { packageFolder } from './shell.js';

/** How far from GDAL a system may put the centre of its area, in metres. */
const TOLERANCE = 5;
const geo = packageFolder('geo');

// The check runs the package's own code, which needs no table for this.
const dir = join(geo, 'node_modules/.cache/epsg');
const parts = ['projection', 'mapping', 'parameters'];
await build({
  input: parts.map((name) => join(geo, `src/systems/${name}.ts`)),
  external: [/^@grid/, 'proj4'],
  output: { dir },
});
const [{ createProjection }, { mappingBetween }, { parseParameters, parseRegion }] = await Promise.all(
  parts.map((name) => import(pathToFileURL(join(dir, `${name}.js`)))),
);

const plainName = (name) => name.toLowerCase().replace(/[^a-z\d]/g, '');
const [{ version, compounds }, ...systems] = readFileSync(process.argv[2], 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));
const wgs84 = createProjection({ parameters: parseParameters('+proj=longlat +ellps=WGS84') }, 'WGS 84');

function geocentric({ radius, flattening }, point) {
  const [lambda, phi] = point.map((degrees) => (degrees * Math.PI) / 180);
  const e2 = flattening * (2 - flattening);
  const n = radius / Math.sqrt(1 - e2 * Math.sin(phi) ** 2);
  return [
    n * Math.cos(phi) * Math.cos(lambda),
    n * Math.cos(phi) * Math.sin(lambda),
    n * (1 - e2) * Math.sin(phi),
  ];
}

function projectionText({ text, degrees }) {
  const isWeb = /proj=merc .*nadgrids=@null/.test(text);
  const bare = text.replace(
    / \+(datum|ellps|a|b|R|rf|towgs84|nadgrids|no_defs|wktext|vunits|units=m|(lat_0|lon_0|[xy]_0)=0(?! .*lat_1))(=\S+)?(?= |$)/g,
    '',
  );
  const grads =
    text.includes('longlat') && Math.abs(degrees - 1) > 1e-6 ? ` +to_degree=${degrees.toFixed(1)}` : '';
  return `${bare}${isWeb ? ' +web' : ''}${grads}`;
}

/** How far from GDAL's places a system puts the points, in metres. */
function missesOf(projection, points, places) {
  const map = mappingBetween(wgs84, projection);
  const onGround = (place) => geocentric(projection, projection.toDegrees(...place));
  return points.flatMap((point, i) => {
    if (!places[i]) return [];
    const [got, wanted] = [onGround(map(...point)), onGround(places[i])];
    const miss = Math.hypot(...got.map((value, k) => value - wanted[k]));
    return Number.isNaN(miss) ? Infinity : miss;
  });
}

/** Adds, one by one, the shifts of EPSG that bring more points within the tolerance, each for its own area alone. */
function fitRegions({ points, places, shifts }, text, towgs84) {
  const plain = createProjection({ parameters: { ...parseParameters(text), towgs84 } }, '');
  const candidates = shifts.flatMap(({ towgs84, area }) =>
    area ? [towgs84, area[0], area[1], area[2] + (area[2] < area[0] ? 360 : 0), area[3]].join(' ') : [],
  );
  const attempt = (regions) => {
    const misses = missesOf({ ...plain, regions: regions.map(parseRegion) }, points, places);
    return {
      regions,
      misses,
      cost: misses[0] < TOLERANCE - 0.5 ? misses.filter((miss) => miss >= TOLERANCE).length : Infinity,
    };
  };
  let best = attempt([]);
  while (best.cost > 0) {
    const [next] = candidates
      .filter((region) => !best.regions.includes(region))
      .flatMap((added) => [attempt([added, ...best.regions]), attempt([...best.regions, added])])
      .sort((a, b) => a.cost - b.cost);
    if (!(next?.cost < best.cost)) break;
    best = next;
  }
  return best;
}

/** The shift to WGS 84 with which the nine points come closest to GDAL's, and how far each then misses. */
function fit(system, text) {
  const { shifts } = system;
  const [points, places] = [system.points.slice(0, 9), system.places.slice(0, 9)];
  if (!system.text || !places[0]) throw new Error('GDAL cannot project it either');
  const parameters = parseParameters(text);
  const plain = createProjection({ parameters }, '');
  const attempt = (towgs84) => {
    const misses = missesOf({ ...plain, parameters: { ...parameters, towgs84 } }, points, places);
    return { towgs84, misses, cost: misses.reduce((sum, miss) => sum + Math.min(miss, 2 * TOLERANCE), 0) };
  };
  const none = attempt(undefined);
  if (none.cost < 0.01) return none;
  const fits = [none, ...[...new Set(shifts.map(({ towgs84 }) => `${towgs84}`))].map(attempt)];
  const [best] = fits.filter(({ misses }) => misses[0] < TOLERANCE - 0.5).sort((a, b) => a.cost - b.cost);
  if (best) return best;
  // GDAL may chain shifts or read a grid. A translation does as well, unless it would hide a fault of the projection.
  const base = systems.find(({ datum, text }) => datum === system.datum && text.includes('longlat'));
  const local = attempt(
    geocentric(wgs84, points[0])
      .map((value, k) => Number((value - geocentric(plain, plain.toDegrees(...places[0]))[k]).toFixed(1)))
      .join(),
  );
  const isSound = base === system || local.misses.filter((miss) => miss < TOLERANCE).length >= 5;
  if (local.misses[0] < TOLERANCE && isSound && none.misses[0] < 3000) return local;
  throw new Error(`it could not be brought within ${TOLERANCE} m of GDAL`);
}

const [shapes, shifts, areas, datums, rows, refused, checked] = [[], [''], [], new Map(), [], [], []];
const namesOf = ({ datumNames }) => datumNames.map((name) => plainName(name?.replace(/^D_/, '') ?? ''));
// A name in WKT stands for the datum that replaced a deprecated one of that name.
const liveNames = new Set(systems.filter(({ isOldDatum }) => !isOldDatum).flatMap(namesOf));
const indexIn = (list, item) => (list.includes(item) ? list.indexOf(item) : list.push(item) - 1);
for (const system of systems) {
  const { code, name, a, rf, datum } = system;
  const [text, ellipsoid] = [
    projectionText(system),
    `a=${a} ${rf ? `rf=${Number(rf.toPrecision(13))}` : `b=${a}`}`,
  ];
  try {
    const { towgs84 } = fit(system, `${text} ${ellipsoid}`);
    const { regions, misses } = fitRegions(system, `${text} ${ellipsoid}`, towgs84);
    const values = [];
    const shape = text
      .replaceAll('+', '')
      .replace(/(?<=(?:lat_\w+|lon_0|lonc|[xy]_0|k|k_0|zone|alpha|gamma)=)\S+/g, (value) => {
        values.push(Number(Number(value).toPrecision(11)));
        return '#';
      });
    if (!datums.has(datum)) {
      const names = new Set(namesOf(system).filter((known) => !system.isOldDatum || !liveNames.has(known)));
      const bases = systems.filter((other) => other.datum === datum && other.text.includes('longlat'));
      const base = bases.find((other) => other.code === datum - 2000) ?? bases[0] ?? system;
      datums.set(datum, {
        index: datums.size,
        row: [datum, ellipsoid, base.code, ...names].filter(Boolean).join('|'),
      });
    }
    rows.push([
      code,
      indexIn(shapes, shape),
      datums.get(datum).index,
      indexIn(shifts, towgs84 ?? '') || '',
      values.join(' '),
      ...(regions.length > 0 ? [regions.map((region) => indexIn(areas, region)).join(' ')] : []),
    ]);
    checked.push({ ...system, misses });
  } catch (error) {
    refused.push([code, name, error.message.replace(/^ is not supported: /, '')]);
  }
}

const byCode = (list) =>
  list
    .sort((p, q) => p[0] - q[0])
    .map(([code, ...rest], i) => [code - (list[i - 1]?.[0] ?? 0), ...rest].join('|'));
// The annotations keep the text out of the declaration file.
const table = (name, about, lines) =>
  `/** ${about} */\nexport const ${name}: string = \`${lines.join('\n')}\`;\n`;
writeFileSync(
  join(geo, 'src/systems/epsg-table.ts'),
  [
    `// Made by scripts/epsg-geo-table.js from the EPSG Dataset ${version}, which IOGP owns and publishes\n// under its terms of use (https://epsg.org/terms-of-use.html). This is an extract in another form.\n`,
    table('SHAPES', 'PROJ text that rows share, with # for each value.', shapes),
    table('SHIFTS', 'Shifts to WGS 84.', shifts),
    table('REGIONS', 'Shifts that hold in a region: shift west south east north', areas),
    table(
      'DATUMS',
      'code|ellipsoid|its geographic system|plain names…',
      [...datums.values()].map(({ row }) => row),
    ),
    table('SYSTEMS', 'code less the last|shape|datum|shift|values|regions, if any', byCode(rows)),
    table('COMPOUNDS', 'code less the last|horizontal system', byCode(compounds)),
    table('REFUSED', 'code less the last|name|why', byCode(refused)),
  ].join('\n'),
);

const always = [
  2056, 2154, 2193, 2263, 3031, 3035, 3413, 3857, 4267, 4807, 5070, 5514, 27572, 27700, 28992, 31467,
];
const sample = checked.filter(({ code }, i) => i % 25 === 0 || always.includes(code));
const lines = sample.map(({ code, points, places }) =>
  JSON.stringify([code, ...[...points[0], ...places[0]].map((value) => Number(value.toFixed(7)))]),
);
writeFileSync(
  join(geo, 'test/fixtures/epsg-centres.json'),
  `[\n  ${lines.join(',\n  ').replaceAll(/,(?=\S)/g, ', ')}\n]\n`,
);

const share = (misses, limit) =>
  `${((100 * misses.filter((miss) => miss < limit).length) / misses.length).toFixed(1)}% within ${limit} m`;
const [centres, others] = [
  checked.map(({ misses }) => misses[0]),
  checked.flatMap(({ misses }) => misses.slice(1, 9)),
];
console.log(`${rows.length} systems, and ${refused.length} refused`);
console.log(
  `Centres: ${share(centres, 0.1)}, ${share(centres, 1)}, the worst ${Math.max(...centres).toFixed(1)} m`,
);
console.log(`Other points: ${share(others, 1)}, ${share(others, 5)}, ${share(others, 20)}`);
