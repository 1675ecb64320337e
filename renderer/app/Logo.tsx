const SHADES = [0.16, 0.5, 1, 0.16, 0.72, 0.5, 0.16, 0.16, 0.16];

/** The nine tiles. */
export function Logo({ size }: { size: number }) {
  return (
    <svg className="logo" width={size} height={size} viewBox="0 0 17 17" aria-hidden>
      {SHADES.map((shade, i) => (
        <rect key={i} x={(i % 3) * 6} y={Math.floor(i / 3) * 6} width={5} height={5} rx={1} fillOpacity={shade} />
      ))}
    </svg>
  );
}
