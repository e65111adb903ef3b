// The README's pictures. `scripts/screenshots` runs this.
import path from "node:path";
import { expect, test } from "./support/fixtures.ts";
import { MID_PERIOD, TRAVELLING, signIn } from "./support/portal.ts";

const PHONE = { viewport: { width: 375, height: 780 }, deviceScaleFactor: 1.6 };
const DESK = { viewport: { width: 1280, height: 800 }, isMobile: false };

const PICTURES = [
  { name: "overview", customer: TRAVELLING, address: "/", device: DESK },
  { name: "overview-phone", customer: MID_PERIOD, address: "/", device: PHONE },
  { name: "usage-phone", customer: MID_PERIOD, address: "/usage", device: { ...PHONE, colorScheme: "dark" } },
  { name: "travel-phone", customer: TRAVELLING, address: "/travel?country=CH", device: PHONE },
  { name: "advice-phone", customer: MID_PERIOD, address: "/packages/advice", device: { ...PHONE, colorScheme: "dark" } },
] as const;

for (const { name, customer, address, device } of PICTURES) {
  test.describe(() => {
    test.use(device);
    test(name, async ({ page }) => {
      await signIn(page, customer);
      await page.goto(address);
      await page.evaluate(() => document.fonts.ready);
      if (address === "/") await expect(page.getByText("Live", { exact: true })).toBeVisible();
      await expect(page.getByRole("heading", { level: 1 })).toBeVisible();
      await page.screenshot({ path: path.resolve(import.meta.dirname, `../docs/images/${name}.png`) });
    });
  });
}
