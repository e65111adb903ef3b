import { cp, mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { test as base, expect } from "@playwright/test";
import { Takt } from "./takt.ts";

export { expect };

async function inTemporaryFolder(job: (folder: string) => Promise<void>): Promise<void> {
  const folder = await mkdtemp(path.join(tmpdir(), "takt-end2end-"));
  await job(folder).finally(() => rm(folder, { recursive: true }));
}

/** Every test has a server and a database of its own, and fails on a script error or a CSP violation. */
export const test = base.extend<{ takt: Takt }, { demoData: string }>({
  // Living through the demo's history takes seconds, so it is done once and copied.
  demoData: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      await inTemporaryFolder(async (folder) => {
        await (await Takt.start(folder)).stop();
        await use(folder);
      });
    },
    { scope: "worker", timeout: 180_000 },
  ],

  takt: async ({ demoData }, use) => {
    await inTemporaryFolder(async (folder) => {
      await cp(demoData, folder, { recursive: true });
      const takt = await Takt.start(folder);
      await use(takt);
      await takt.stop();
    });
  },

  baseURL: async ({ takt }, use) => {
    await use(takt.url);
  },

  page: async ({ page }, use) => {
    const faults: string[] = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => {
      if (message.text().includes("Content Security Policy")) faults.push(message.text());
    });
    await use(page);
    expect(faults).toEqual([]);
  },
});
