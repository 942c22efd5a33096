import { LoaderCircle, X } from 'lucide-react';
import { useJobs } from '../store/jobs';
import { dismiss, useNotices } from '../store/notices';
import { Button, IconButton } from '../ui/button';
import { SeverityIcon } from '../ui/severity-icon';

/** Notices, and the progress of long work. */
export function Messages() {
  const { notices } = useNotices();
  const { jobs } = useJobs();
  return (
    <div className="messages" aria-live="polite">
      {notices.map((notice) => (
        <div
          key={notice.text}
          className="message row"
          data-tone={notice.tone}
          role={notice.tone === 'failure' ? 'alert' : undefined}
        >
          {notice.tone === 'failure' && <SeverityIcon severity="error" />}
          <p className="grow">{notice.text}</p>
          {notice.action && (
            <Button
              onClick={() => {
                dismiss(notice);
                notice.action?.run();
              }}
            >
              {notice.action.label}
            </Button>
          )}
          <IconButton
            icon={X}
            label="Dismiss"
            onClick={() => {
              dismiss(notice);
              notice.onDismiss?.();
            }}
          />
        </div>
      ))}
      {jobs.map(({ text, fraction, controller }, index) => (
        <div key={index} className="message job row">
          <LoaderCircle className="spin" aria-hidden />
          <p className="grow">{text}…</p>
          <progress
            aria-label={text}
            value={fraction}
            className={fraction === undefined ? 'visually-hidden' : undefined}
          />
          <Button onClick={() => controller.abort()}>Cancel</Button>
        </div>
      ))}
    </div>
  );
}
