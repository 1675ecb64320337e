import './tracing.css';

interface Props {
  readonly label: string;
  readonly value: number;
  readonly min: number;
  readonly max: number;
  readonly step?: number;
  /** The value as people read it, where that is not the bare number. */
  readonly text?: string;
  readonly onChange: (value: number) => void;
}

export function Slider({ label, text, onChange, ...range }: Props) {
  return (
    <label className="tracing-slider">
      <span>{label}</span>
      <input
        type="range"
        aria-label={label}
        aria-valuetext={text}
        onChange={(event) => onChange(event.target.valueAsNumber)}
        {...range}
      />
      <span className="numeric muted">{text ?? range.value}</span>
    </label>
  );
}
