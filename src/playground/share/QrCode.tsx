import { Maximize2, X } from 'lucide-react';
import { QRCodeSVG } from 'qrcode.react';
import { Dialog } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import { QR_CAPACITY } from '../../project/link/snippets.ts';
import shared from '../project/project.module.css';
import { Button } from '../ui/index.ts';
import styles from './share.module.css';

/** Beyond this, the small code is too dense for a phone. */
const DENSE_LINK = 400;

/** The link's QR code, where it fits one. `children` are further buttons to stand beside it. */
export function QrCode({ link, children }: { link: string; children: ReactNode }): ReactElement {
  if (link.length > QR_CAPACITY) {
    return (
      <div className={shared.row}>
        {children}
        <span className={shared.quiet}>The link is too long for a QR code.</span>
      </div>
    );
  }
  const code = <QRCodeSVG value={link} level="L" marginSize={4} role="img" aria-label="QR code of the link" />;
  return (
    <div className={styles.qr}>
      {code}
      <div>
        <p className={shared.quiet}>
          {link.length.toLocaleString('en')} characters.{' '}
          {link.length > DENSE_LINK ? 'Enlarge the code before you scan it.' : 'Scan the code to open it on a phone.'}
        </p>
        <div className={shared.row}>
          <Enlarged>{code}</Enlarged>
          {children}
        </div>
      </div>
    </div>
  );
}

/** Fills the window, so that a class can scan the code from a projector. */
function Enlarged({ children }: { children: ReactNode }): ReactElement {
  return (
    <Dialog.Root>
      <Dialog.Trigger asChild>
        <Button size="small" icon={Maximize2}>
          Enlarge the code
        </Button>
      </Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Content className={styles.enlarged} aria-describedby={undefined}>
          <Dialog.Title className="visually-hidden">Enlarged QR code</Dialog.Title>
          {children}
          <Dialog.Close asChild>
            <Button icon={X} className={styles.close}>
              Close
            </Button>
          </Dialog.Close>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
