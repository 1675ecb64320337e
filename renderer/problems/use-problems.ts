import { useCallback } from 'react';
import type { Region } from '../../core/document/configuration.ts';
import { findProblems, type Problem } from '../../core/geometry/validity.ts';
import { useConfiguration } from '../store/document.ts';
import { useSliced } from '../ui/use-sliced.ts';

export interface Finding {
  readonly region: Region;
  readonly problem: Problem;
}

/** The document's faults, then its notes. Undefined until the first check is through. */
export function useProblems(): readonly Finding[] | undefined {
  const configuration = useConfiguration();
  const check = useCallback(
    function* () {
      const found: Record<Problem['severity'], Finding[]> = { fault: [], note: [] };
      for (const [index, region] of configuration.regions.entries()) {
        for (const problem of findProblems(region.geometry, configuration))
          found[problem.severity].push({ region, problem });
        yield index / configuration.regions.length;
      }
      return found.fault.concat(found.note);
    },
    [configuration],
  );
  return useSliced(check).result;
}
