import type { Locator, Page } from "@playwright/test";
import { expect, test } from "../support/fixtures.ts";
import { MID_PERIOD, fact, follow, markup, press, servedMarkup, signIn } from "../support/portal.ts";

function answer(page: Page): Locator {
  return page.locator("#answer").getByRole("status");
}

test("a customer sees the price and the allowance, and pays nothing for asking", async ({
  page,
  takt,
  javaScriptEnabled,
}) => {
  const before = await takt.show(MID_PERIOD);
  await signIn(page, MID_PERIOD);
  await page.goto("/prices");

  await page.getByLabel("Number").fill("+44 20 7183 8750");
  await page.getByLabel("Seconds").fill("1");
  if (!javaScriptEnabled) await press(page, "Show the price");
  await expect(answer(page)).toContainText("€0.456");

  await page.getByLabel("Number").fill("+49 151 23456789");
  if (!javaScriptEnabled) await press(page, "Show the price");
  await expect(answer(page)).toContainText("Included");
  await expect(fact(page, "Minutes abroad (KLAX Unlimited)")).toHaveText(/^2\smin$/);
  expect(await takt.show(MID_PERIOD)).toMatchObject({ credit: before.credit, remaining: before.remaining });
});

test("a visitor picks a tariff, and reads its price list", async ({ page, javaScriptEnabled }) => {
  await page.goto("/prices");
  await page.getByRole("radio", { name: "Data" }).check();
  await expect(page.getByLabel("Number")).toBeHidden();
  await page.getByLabel("Volume in MB").fill("1");
  await page.getByLabel("Where are you?").selectOption("Switzerland");
  await page.getByRole("combobox", { name: "Tariff" }).selectOption("Business Mobile Small VPN");
  if (!javaScriptEnabled) await press(page, "Show the price");
  await expect(answer(page)).toContainText("€5.50");

  await follow(page, "Business Mobile Small VPN");
  await expect(fact(page, "Larger MMS")).toHaveText("€0.75");
});

test("typing asks once after a pause, and a lost connection leaves no stale price @script", async ({ page }) => {
  const started = page.waitForResponse("/islands/price");
  await page.goto("/prices");
  await started;
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(60_000);
  const asked: (string | null)[] = [];
  page.on("request", (request) => asked.push(new URLSearchParams(request.postData() ?? "").get("question[number]")));

  await page.getByLabel("Number").pressSequentially("0900123456");
  await page.clock.resume();
  await expect(answer(page)).toContainText(/at most\s*€10\.00/);
  expect(asked).toEqual(["0900123456"]);

  await page.context().setOffline(true);
  await page.getByLabel("Number").fill("112");
  await expect(page.locator("#answer")).toHaveText(/^We cannot reach the server/);
});

test("each live answer has the markup that the server gives the same question @script", async ({ page }) => {
  await signIn(page, MID_PERIOD);
  await page.goto("/prices");
  // Included, priced, stopped, advice and priced again: each leaves other elements to reuse.
  for (const number of ["+4915123456789", "+442071838750", "0900123456", "999", "", "112", "+4915123456789"]) {
    await page.getByLabel("Minutes").fill("45");
    await page.getByLabel("Number").fill(number);
    const expected = await servedMarkup(page, `/prices/answer?minutes=45&number=${encodeURIComponent(number)}`);
    await expect.poll(async () => markup(page, await page.locator("#answer").innerHTML())).toBe(expected);
  }
});
