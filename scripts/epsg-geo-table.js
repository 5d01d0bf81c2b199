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
const [{ createProjection }, { mappingBetween }, { parseParameters }] = await Promise.all(
  parts.map((name) => import(pathToFileURL(join(dir, `${name}.js`)))),
);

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

/** The shift to WGS 84 with which the nine points come closest to GDAL's, and how far each then misses. */
function fit(system, text) {
  const { points, places, shifts } = system;
  if (!system.text || !places[0]) throw new Error('GDAL cannot project it either');
  const parameters = parseParameters(text);
  const plain = createProjection({ parameters }, '');
  const onGround = (place) => geocentric(plain, plain.toDegrees(...place));
  const wanted = places.map((place) => place && onGround(place));
  const attempt = (towgs84) => {
    const map = mappingBetween(wgs84, { ...plain, parameters: { ...parameters, towgs84 } });
    const misses = points.flatMap((point, i) => {
      const got = onGround(map(...point));
      const miss = wanted[i] && Math.hypot(...got.map((value, k) => value - wanted[i][k]));
      return wanted[i] ? (Number.isNaN(miss) ? Infinity : miss) : [];
    });
    return { towgs84, misses, cost: misses.reduce((sum, miss) => sum + Math.min(miss, 2 * TOLERANCE), 0) };
  };
  const none = attempt(undefined);
  if (none.cost < 0.01) return none;
  const fits = [none, ...[...new Set(shifts.map(String))].map(attempt)];
  const [best] = fits.filter(({ misses }) => misses[0] < TOLERANCE - 0.5).sort((a, b) => a.cost - b.cost);
  // Outside a shift's area GDAL applies none. If the centre lies there, agreeing with it would put the land astray.
  const agreeing = ({ misses }) => misses.filter((miss) => miss < 4 * TOLERANCE).length;
  if (best === none && fits.some((other) => agreeing(other) > agreeing(none)))
    throw new Error('its shift to WGS 84 holds in only part of its area, so give PROJ text with +towgs84');
  if (best) return best;
  // GDAL may chain shifts or read a grid. A translation does as well, unless it would hide a fault of the projection.
  const base = systems.find(({ datum, text }) => datum === system.datum && text.includes('longlat'));
  const local = attempt(
    geocentric(wgs84, points[0])
      .map((value, k) => Number((value - wanted[0][k]).toFixed(1)))
      .join(),
  );
  const isSound = base === system || local.misses.filter((miss) => miss < TOLERANCE).length >= 5;
  if (local.misses[0] < TOLERANCE && isSound && none.misses[0] < 3000) return local;
  throw new Error(`it could not be brought within ${TOLERANCE} m of GDAL`);
}

const [shapes, shifts, datums, rows, refused, checked] = [[], [''], new Map(), [], [], []];
const indexIn = (list, item) => (list.includes(item) ? list.indexOf(item) : list.push(item) - 1);
for (const system of systems) {
  const { code, name, a, rf, datum } = system;
  const [text, ellipsoid] = [
    projectionText(system),
    `a=${a} ${rf ? `rf=${Number(rf.toPrecision(13))}` : `b=${a}`}`,
  ];
  try {
    const { towgs84 = '', misses } = fit(system, `${text} ${ellipsoid}`);
    const values = [];
    const shape = text
      .replaceAll('+', '')
      .replace(/(?<=(?:lat_\w+|lon_0|lonc|[xy]_0|k|k_0|zone|alpha|gamma)=)\S+/g, (value) => {
        values.push(Number(Number(value).toPrecision(11)));
        return '#';
      });
    if (!datums.has(datum)) {
      const names = new Set(
        system.datumNames.map((known) =>
          (known ?? '')
            .replace(/^D_/, '')
            .toLowerCase()
            .replace(/[^a-z\d]/g, ''),
        ),
      );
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
      indexIn(shifts, towgs84) || '',
      values.join(' '),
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
    table(
      'DATUMS',
      'code|ellipsoid|its geographic system|plain names…',
      [...datums.values()].map(({ row }) => row),
    ),
    table('SYSTEMS', 'code less the last|shape|datum|shift|values', byCode(rows)),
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
  checked.flatMap(({ misses }) => misses.slice(1)),
];
console.log(`${rows.length} systems, and ${refused.length} refused`);
console.log(
  `Centres: ${share(centres, 0.1)}, ${share(centres, 1)}, the worst ${Math.max(...centres).toFixed(1)} m`,
);
console.log(`Other points: ${share(others, 1)}, ${share(others, 5)}, ${share(others, 20)}`);
