import { type RefObject, useEffect, useState } from 'react';

/** The height at which the column's first inspector shows all its rows, or as near as leaves `spared` pixels below. */
export function useInspectorFit(column: RefObject<HTMLElement | null>, spared: number): number {
  const [height, setHeight] = useState(0);
  useEffect(() => {
    const element = column.current!;
    const inspector = element.firstElementChild!;
    function measure() {
      const body = inspector.querySelector('.inspector-body');
      if (!body) return;
      const bar = body.getBoundingClientRect().top - inspector.getBoundingClientRect().top;
      setHeight(Math.min(Math.ceil(bar + body.scrollHeight) + 1, element.clientHeight - spared));
    }
    const [resizes, rows] = [new ResizeObserver(measure), new MutationObserver(measure)];
    resizes.observe(element);
    rows.observe(inspector, { childList: true, subtree: true });
    return () => [resizes, rows].forEach((observer) => observer.disconnect());
  }, [column, spared]);
  return height;
}
