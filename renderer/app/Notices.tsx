import { CircleAlert, CircleCheck, Info, TriangleAlert, X } from 'lucide-react';
import { useEffect, useState } from 'react';
import { attempt, dismiss, keyOf, type Notice, useNotifications } from '../store/notifications.ts';
import { useView } from '../store/view.ts';
import { Button, IconButton } from '../ui/Button.tsx';

const ICONS = { info: Info, success: CircleCheck, warning: TriangleAlert, error: CircleAlert };
const FADE_AFTER_MS = 5000;
const LINGER_MS = 20_000;

export function Notices() {
  const notices = useNotifications((state) => state.notices);
  return (
    <section className="stack notices" aria-label="Notifications" aria-live="polite">
      {notices.map((notice) => (
        <NoticeCard key={keyOf(notice)} notice={notice} />
      ))}
    </section>
  );
}

function NoticeCard({ notice }: { notice: Notice }) {
  const { kind, kept, message, details = [], actions = [] } = notice;
  const [held, setHeld] = useState(false);
  const fades = (kind === 'info' || kind === 'success' || kept) && !held;
  const delay = actions.length > 0 || kind === 'warning' ? LINGER_MS : FADE_AFTER_MS;
  const close = () => dismiss(keyOf(notice));
  useEffect(() => {
    const timer = fades ? setTimeout(() => dismiss(keyOf(notice)), delay) : undefined;
    return () => clearTimeout(timer);
  }, [fades, delay, notice]);
  // It would lie over the very list that repeats it.
  useEffect(() => {
    if (!notice.kept || notice.kind !== 'warning') return;
    return useView.subscribe(({ bottomTab }, before) => {
      if (bottomTab === 'problems' && before.bottomTab !== 'problems') dismiss(keyOf(notice));
    });
  }, [notice]);

  const Icon = ICONS[kind];
  return (
    <div
      className={`floating notice ${kind}`}
      role={kind === 'error' ? 'alert' : 'status'}
      onPointerEnter={() => setHeld(true)}
      onPointerLeave={() => setHeld(false)}
      onFocus={() => setHeld(true)}
      onBlur={() => setHeld(false)}
    >
      <Icon role="img" aria-hidden={false} aria-label={kind} />
      <div className="stack selectable">
        <p className="notice-message">{message}</p>
        {details.length > 0 && (
          <ul className="stack muted notice-details" tabIndex={0}>
            {details.map((detail, index) => (
              <li key={index}>{detail}</li>
            ))}
          </ul>
        )}
        {actions.length > 0 && (
          <div className="row notice-actions">
            {actions.map(({ label, run }) => (
              <Button
                key={label}
                onClick={() => {
                  close();
                  void attempt(run);
                }}
              >
                {label}
              </Button>
            ))}
          </div>
        )}
      </div>
      <IconButton icon={X} label="Dismiss" side="left" onClick={close} />
    </div>
  );
}
