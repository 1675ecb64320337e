/** `document.activeElement` stops at the host of a shadow root, such as the query editor's, which cannot take the focus. */
export function focusedElement(): Element | null {
  return document.activeElement?.shadowRoot?.activeElement ?? document.activeElement;
}

/** Focuses a field with its text selected, ready to be typed over. */
export function focusField(id: string): void {
  const field = document.getElementById(id);
  if (!(field instanceof HTMLInputElement)) return;
  field.focus();
  field.select();
}

/** The main control of each panel, in the order in which they lie. */
const PANEL_STOPS = [
  '#list [role=listbox]',
  '[role=application]',
  '#inspector input',
  '#pair .picker:enabled',
  '#bottom [role=tab][aria-selected=true]',
];

/** Moves the keyboard to the next or the previous panel. */
export function focusPanel(step: 1 | -1): void {
  const stops = PANEL_STOPS.flatMap((selector) => document.querySelector<HTMLElement>(selector) ?? []);
  const from = stops.findIndex((stop) => stop.closest('[data-panel]')?.contains(document.activeElement));
  stops.at(from < 0 ? Math.min(0, step) : (from + step) % stops.length)?.focus();
}

/** Leaves a field for the map, where single letters are shortcuts again. */
export function focusMap(): void {
  document.querySelector<HTMLElement>('[role=application]')?.focus();
}
