import { test as base, expect } from '@playwright/test';
import { Playground } from './playground.ts';

export { expect, Playground };

/** Every test that uses `playground` also fails on an uncaught error, a breach of the policy, or a call to another host. */
export const test = base.extend<{ playground: Playground }>({
  playground: async ({ page, context }, use) => {
    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(`Uncaught: ${error.stack || error.message}`));
    page.on('console', (message) => {
      if (message.text().includes('Content Security Policy')) faults.push(message.text());
    });
    context.on('request', (request) => {
      const { protocol, hostname } = new URL(request.url());
      if (protocol.startsWith('http') && hostname !== '127.0.0.1') faults.push(`Asked for ${request.url()}`);
    });
    await use(new Playground(page));
    expect(faults).toEqual([]);
  },
});
