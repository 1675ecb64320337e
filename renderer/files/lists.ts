import { useFile } from '../store/file.ts';
import { host } from '../store/host.ts';
import { attempt } from '../store/notifications.ts';

/** Asks the host again for the recent files and the work that can be recovered. */
export function refreshLists(): Promise<void> {
  return attempt(async () => {
    const [recent, recoveries] = await Promise.all([host().listRecent(), host().listRecoveries()]);
    useFile.setState({ recent, recoveries });
  });
}
