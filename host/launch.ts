/** How files and the options for reading them pass through Electron's command line. */
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { OpenRequest } from './contract.ts';

const SWITCHES = {
  yAxis: '--y-axis=',
  nameField: '--name-field=',
  encoding: '--encoding=',
  image: '--image=',
  layer: '--layer=',
} as const;

const PLANAR = '--planar';

const OPTIONS = Object.keys(SWITCHES) as (keyof typeof SWITCHES)[];

export function launchArguments(request: OpenRequest): string[] {
  const given = OPTIONS.filter((name) => request[name] !== undefined);
  return [...given.map((name) => SWITCHES[name] + request[name]), ...(request.planar ? [PLANAR] : []), request.path];
}

/** Other switches are Chromium's. Linux desktops pass files as `file:` addresses. The page's request is checked later. */
export function launchRequests(parameters: readonly string[], workingFolder: string): OpenRequest[] {
  const options = OPTIONS.flatMap((name) =>
    parameters
      .filter((text) => text.startsWith(SWITCHES[name]))
      .map((text) => [name, text.slice(SWITCHES[name].length)]),
  );
  const planar = parameters.includes(PLANAR) && { planar: true };
  return parameters
    .filter((text) => !text.startsWith('-'))
    .map((text) => (text.startsWith('file:///') ? fileURLToPath(text) : resolve(workingFolder, text)))
    .map((path) => ({ ...Object.fromEntries(options), ...planar, path }));
}
