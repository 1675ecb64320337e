/** Focuses a field with its text selected, ready to be typed over. */
export function focusField(id: string): void {
  const field = document.getElementById(id);
  if (!(field instanceof HTMLInputElement)) return;
  field.focus();
  field.select();
}

/** Leaves a field for the map, where single letters are shortcuts again. */
export function focusMap(): void {
  document.querySelector<HTMLElement>('[role=application]')?.focus();
}
