import { Maximize2, Minimize2 } from 'lucide-react';
import { QRCodeSVG } from 'qrcode.react';
import { useState, type ReactElement, type ReactNode } from 'react';
import { QR_CAPACITY } from '../../project/link/snippets.ts';
import shared from '../project/project.module.css';
import { Button } from '../ui/index.ts';
import styles from './share.module.css';

/** Beyond this, the small code is too dense for a phone. */
const DENSE_LINK = 400;

/** The link's QR code, where it fits one. `children` are further buttons to stand beside it. */
export function QrCode({ link, children }: { link: string; children: ReactNode }): ReactElement {
  const [large, setLarge] = useState(false);
  if (link.length > QR_CAPACITY) {
    return (
      <div className={shared.row}>
        {children}
        <span className={shared.quiet}>The link is too long for a QR code.</span>
      </div>
    );
  }
  return (
    <div className={styles.qr} data-large={large}>
      <QRCodeSVG value={link} level="L" marginSize={4} role="img" aria-label="QR code of the link" />
      <div>
        <p className={shared.quiet}>
          {link.length.toLocaleString('en')} characters.{' '}
          {link.length > DENSE_LINK && !large
            ? 'Enlarge the code before you scan it.'
            : 'Scan the code to open it on a phone.'}
        </p>
        <div className={shared.row}>
          <Button size="small" icon={large ? Minimize2 : Maximize2} onClick={() => setLarge(!large)}>
            {large ? 'Shrink the code' : 'Enlarge the code'}
          </Button>
          {children}
        </div>
      </div>
    </div>
  );
}
