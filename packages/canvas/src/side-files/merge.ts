import type { Job } from '../read/job.js';
import type { Format } from '../read/options.js';
import type { Metadata } from '../read/stored.js';

/** Formats whose own header and `.prj` count before an `.aux.xml`, as in GDAL. */
const SELF_PLACED: readonly Format[] = ['asc', 'grass', 'bil', 'envi'];

/** Fills in, and corrects, what the file says with what the files beside it say. */
export async function withSideFiles(job: Job, own: Metadata): Promise<Metadata> {
  if (job.purpose === 'image') return own;
  const { auxiliary, sides } = job;
  const [first, second] = SELF_PLACED.includes(job.format) ? [own, auxiliary] : [auxiliary, own];
  const placed = [first, second].find(({ placement }) => placement?.transform)?.placement;
  const placement = placed ?? (await sides.worldFile()) ?? own.placement;
  const isStated = ({ system }: Metadata): boolean => (system?.crs ?? system?.wkt) !== undefined;
  const isSettled = isStated(first) || (second === own && isStated(own));
  const found = isSettled || !placement ? undefined : await job.once('.prj', () => sides.projection());
  const system =
    (isStated(first) ? first.system : undefined) ??
    (isStated({ system: found }) || !isStated(second) ? found : undefined) ??
    (isStated(second) ? second.system : (own.system ?? auxiliary.system));
  return {
    placement,
    system: system && {
      ...system,
      verticalCrs: system.verticalCrs ?? own.system?.verticalCrs ?? auxiliary.system?.verticalCrs,
      verticalUnit: system.verticalUnit ?? own.system?.verticalUnit ?? auxiliary.system?.verticalUnit,
    },
    noData: own.noData,
    bandUnit: auxiliary.bandUnit ?? own.bandUnit,
    details: { ...own.details, ...auxiliary.details },
  };
}
