/** A reader calls lines skipped, as they are on the command line. The window shows those of the file that it opens. */
export const withLinesSketched = (warning: string): string =>
  warning.replace(/^Skipped (\d+ lines?)(?=[:.])/, 'Read $1 as a sketch, which is not saved');
