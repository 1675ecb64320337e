import { createContext, type ReactNode, use, useCallback } from 'react';
import type { Region } from '../../core/document/configuration.ts';
import { findProblems, type Problem } from '../../core/geometry/validity.ts';
import { useConfiguration, useDocument } from '../store/document.ts';
import { useSliced } from '../ui/use-sliced.ts';

export interface Finding {
  readonly region: Region;
  readonly problem: Problem;
}

const Findings = createContext<readonly Finding[] | undefined>(undefined);

/** The document's faults, then its notes. Undefined until the first check is through. */
export const useFindings = () => use(Findings);

/** Checks the outlines after every edit, once for the panel and its badge. */
export function FindingsProvider({ children }: { children: ReactNode }) {
  const configuration = useConfiguration();
  const generation = useDocument((state) => state.generation);
  const check = useCallback(
    function* () {
      const found: Record<Problem['severity'], Finding[]> = { fault: [], note: [] };
      for (const [index, region] of configuration.regions.entries()) {
        for (const problem of findProblems(region.geometry, configuration)) {
          found[problem.severity].push({ region, problem });
        }
        yield index / configuration.regions.length;
      }
      return { generation, findings: found.fault.concat(found.note) };
    },
    [configuration, generation],
  );
  const { result } = useSliced(check);
  return <Findings value={result?.generation === generation ? result.findings : undefined}>{children}</Findings>;
}
