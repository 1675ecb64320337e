import { showDialog } from '../store/dialogs.ts';
import { hostInfo } from '../store/host.ts';
import { Dialog } from '../ui/Dialog.tsx';

export const PURPOSE = 'Draw regions over a map or image, see exactly how each lies to every other, and query them.';

export const showAbout = () =>
  showDialog((close) => (
    <Dialog title={`CARDIRECT ${hostInfo().version}`} onClose={close}>
      <p>{PURPOSE}</p>
      <p className="muted">
        Free software under the MIT licence. The example maps are made from Natural Earth, which is in the public
        domain.
      </p>
    </Dialog>
  ));
