import { useEffect, useState } from 'react';
import { FONT_FAMILY } from './marks.ts';

/** A canvas does not redraw when its font arrives, and text measured in another font would be misplaced. */
export function useFontsLoaded(): boolean {
  const [loaded, setLoaded] = useState(false);
  useEffect(() => {
    const done = () => setLoaded(true);
    // One letter from each of the Latin, extended Latin, Greek and Cyrillic files.
    document.fonts.load(`12px ${FONT_FAMILY}`, 'AŁΩЖ').then(done, done);
  }, []);
  return loaded;
}
