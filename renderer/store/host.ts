import type { Host, HostInfo, Startup } from '../../host/contract.ts';

let session: { host: Host; info: HostInfo; preferences: Map<string, string> } | undefined;

export function adoptHost(host: Host, { info, preferences }: Startup): void {
  session = { host, info, preferences: new Map(Object.entries(preferences)) };
}

function current() {
  if (!session) throw new Error('The window has not started yet.');
  return session;
}

export const host = (): Host => current().host;
export const hostInfo = (): HostInfo => current().info;
export const preference = (name: string): string | undefined => current().preferences.get(name);

export function setPreference(name: string, value: string): void {
  if (preference(name) === value) return;
  current().preferences.set(name, value);
  // A preference that cannot be stored still holds until the window closes, and is not worth an interruption.
  host().setPreference({ name, value }).catch(console.warn);
}
