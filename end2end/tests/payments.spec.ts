import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import type { Page } from "@playwright/test";
import { expect, test } from "../support/fixtures.ts";
import { MID_PERIOD, PASSWORD, RESERVED, credit, download, euros, fact } from "../support/portal.ts";
import { follow, press, signIn, units } from "../support/portal.ts";

const PAY = "Top up with obligation to pay";

test("any amount is paid on the test page, wakes a package and has a receipt", async ({ page, takt }) => {
  const before = units((await takt.show(RESERVED)).credit);
  await signIn(page, RESERVED);
  await page.goto("/top-up");
  await page.getByLabel("Amount in euros").fill("2");
  await press(page, PAY);
  await expect(page.getByRole("alert")).toContainText("Enter an amount from €5.00 to €150.00");

  await page.getByLabel("Amount in euros").fill("30");
  await press(page, PAY);
  await expect(page.getByText("No real money moves here")).toBeVisible();
  await follow(page, "Go back");
  await expect(credit(page)).toHaveText(euros(before));

  await page.getByLabel("Amount in euros").fill("23,45");
  await press(page, PAY);
  await press(page, "Pay with test EPS");
  await expect(page.getByRole("status")).toContainText("Topped up €23.45. Plus is running again");
  await expect(credit(page)).toHaveText(euros(before + 234_500 - 149_000));

  await page.goto("/top-up");
  await follow(page, "Payments and receipts");
  const receipt = await download(page, page.getByRole("link", { name: "Receipt: €23.45" }));
  for (const words of ["Payment receipt", "€23.45", "Demo EPS", "0676 0000004", "Beispiel Mobilfunk GmbH"]) {
    expect(receipt).toContain(words);
  }
});

test("the content security policy lets a customer reach a payment page on another origin", async ({ page }) => {
  const provider = createServer((_, response) => response.setHeader("content-type", "text/html").end("<h1>Elsewhere</h1>"));
  await once(provider.listen(0, "127.0.0.1"), "listening");
  const refresh = `0; url=http://127.0.0.1:${String((provider.address() as AddressInfo).port)}/pay`;
  try {
    await page.route("/top-up/pay", async (route) => {
      const response = await route.fetch({ maxRedirects: 0 });
      expect(response.headers().refresh).toMatch(/^0; url=\/demo\/pay\//);
      await route.fulfill({ response, headers: { ...response.headers(), refresh } });
    });
    await signIn(page, MID_PERIOD);
    await page.goto("/top-up");
    await press(page, PAY);
    await expect(page.getByRole("heading", { name: "Elsewhere" })).toBeVisible();
  } finally {
    provider.close().closeAllConnections();
  }
});

/** Saves a card with €10, and allows one automatic top-up of €25, which is due at once. */
async function setUp(page: Page, card: string): Promise<void> {
  await signIn(page, MID_PERIOD);
  await page.goto("/top-up");
  await follow(page, "Automatic top-up");
  await follow(page, "Save a card");
  await page.getByLabel("Password").fill(PASSWORD);
  await page.getByLabel("Password").press("Enter");
  await page.getByLabel("Amount in euros").fill("10");
  await press(page, PAY);
  await press(page, card);

  await follow(page, "Set a rule");
  await expect(page.getByLabel("Threshold in euros")).toBeHidden();
  await page.getByLabel("When my credit falls under a threshold").check();
  await page.getByLabel("Threshold in euros").fill("150");
  await page.getByLabel("Amount in euros").fill("25");
  await page.getByLabel("Monthly ceiling in euros").fill("25");
  await press(page, "Switch on with obligation to pay");
  await expect(fact(page, "Monthly ceiling")).toHaveText("€25.00");
}

test("a saved card tops up under the threshold, and can be removed", async ({ page, takt }) => {
  const now = async (): Promise<number> => units((await takt.show(MID_PERIOD)).credit);
  const before = await now();
  await setUp(page, "Pay with a test card");
  await expect.poll(now).toBe(before + 350_000);
  await press(page, "Remove card");
  await expect(page.getByRole("link", { name: "Save a card" })).toBeVisible();
});

test("a declined card pauses automatic top-up, and the page says so", async ({ page }) => {
  await setUp(page, "Pay with a card that is declined later");
  await expect(async () => {
    await page.reload();
    expect(await page.getByRole("main").innerText()).toContain("Your card Demo 0341 was declined");
  }).toPass();
  await expect(page.getByRole("link", { name: "Switch on again" })).toBeVisible();
});
