import type { Locator, Page } from "@playwright/test";
import { expect, test } from "../support/fixtures.ts";
import {
  MID_PERIOD,
  credit,
  download,
  euros,
  fact,
  markup,
  meter,
  press,
  servedMarkup,
  signIn,
  units,
} from "../support/portal.ts";

/** It appears only when the island has hydrated and its stream is open. */
function live(page: Page): Locator {
  return page.getByText("Live", { exact: true });
}

/** A headless browser has no tabs to hide. */
async function setHidden(page: Page, hidden: boolean): Promise<void> {
  await page.evaluate((value) => {
    Object.defineProperty(document, "hidden", { value, configurable: true });
    document.dispatchEvent(new Event("visibilitychange", { bubbles: true }));
  }, hidden);
}

test("the overview shows credit, renewal, meters and both EU figures", async ({ page, takt }) => {
  const line = await takt.show(MID_PERIOD);
  await signIn(page, MID_PERIOD);

  await expect(credit(page)).toHaveText(euros(units(line.credit)));
  await expect(page.getByRole("heading", { name: "KLAX Unlimited" })).toBeVisible();
  await expect(page.getByText(/Renews on \d+\s\w+ for €29\.90/)).toBeVisible();
  await expect(meter(page, "Minutes abroad")).toContainText(
    `${String(Number(line.remaining["intl-minutes"]) / 60)} of 150 left`,
  );

  await page.getByText(/^Why \d+\sGB\?/).click();
  await expect(fact(page, "By your contract")).toHaveText("33 GB");
  await expect(fact(page, "By EU law")).toHaveText(/^(46|50)\sGB$/);
  await expect(fact(page, "By EU law")).toBeVisible();
});

test("usage imported while the portal runs changes meters, credit and statement", async ({
  page,
  takt,
  javaScriptEnabled,
}) => {
  const before = await takt.show(MID_PERIOD);
  await signIn(page, MID_PERIOD);
  await page.getByText(/^Why \d+\sGB\?/).click();
  await expect(live(page)).toBeVisible({ visible: javaScriptEnabled });

  // 61 s are billed as 2 min. Germany is included; Great Britain costs € 0.228 a minute.
  await takt.importUsage(MID_PERIOD, new Date(), [
    "call,out,+4915123456789,61,AT",
    "call,out,+442071838750,61,AT",
  ]);
  if (!javaScriptEnabled) await page.reload();

  await expect(credit(page)).toHaveText(euros(units(before.credit) - 4560));
  await expect(meter(page, "Minutes abroad")).toContainText(
    `${String(Number(before.remaining["intl-minutes"]) / 60 - 2)} of 150 left`,
  );
  await expect(fact(page, "By EU law")).toBeVisible({ visible: javaScriptEnabled });

  await page.goto("/statements");
  const csv = await download(page, page.getByRole("button", { name: "CSV for Excel" }));
  expect(csv.split("\r\n").filter((row) => row.includes("2071838"))).toEqual([expect.stringContaining("0.4560")]);
});

test("the demo panel makes the rules act", async ({ page, takt }) => {
  const before = await takt.show(MID_PERIOD);
  await signIn(page, MID_PERIOD);

  await press(page, "Make a call");
  await expect(meter(page, "Minutes abroad")).toContainText(
    `${String(Number(before.remaining["intl-minutes"]) / 60 - 5)} of 150 left`,
  );

  await press(page, "Use data abroad");
  await expect(page.getByRole("status")).toContainText("You used 2 GB in Italy.");
  const after = await takt.show(MID_PERIOD);
  expect(Number(before.remaining["eu-data"]) - Number(after.remaining["eu-data"])).toBe(2 * 1024 ** 3);

  await press(page, "Skip ahead");
  await expect(page.getByText("KLAX Unlimited is waiting for credit")).toBeVisible();
});

test("an idle overview asks for nothing, and a hidden one has no connection @script", async ({ page, takt }) => {
  const before = await takt.show(MID_PERIOD);
  await page.clock.install();
  const opened = page.waitForRequest("/overview/events");
  await signIn(page, MID_PERIOD);
  await expect(live(page)).toBeVisible();
  const stream = await opened;
  const asked: string[] = [];
  page.on("request", (request) => asked.push(new URL(request.url()).pathname));
  await page.clock.runFor("02:00");

  const closed = page.waitForEvent("requestfailed", (request) => request === stream);
  await setHidden(page, true);
  await closed;
  await takt.importUsage(MID_PERIOD, new Date(), ["call,out,+442071838750,61,AT"]);
  await page.clock.runFor("02:00");
  await expect(live(page)).toBeHidden();
  expect(asked).toEqual([]);

  await setHidden(page, false);
  await expect(credit(page)).toHaveText(euros(units(before.credit) - 4560));
  expect(asked).toEqual(["/overview/events", "/islands/figures"]);
});

test("figures that change their shape get the markup that the server gives them @script", async ({ page }) => {
  await signIn(page, MID_PERIOD);
  await expect(live(page)).toBeVisible();
  const other = await page.context().newPage();
  await other.goto("/");
  const shown = async (): Promise<string> =>
    markup(page, (await page.locator("#figures leptos-island").innerHTML()).replace(/^<span.*?<\/span>/, ""));

  for (const action of ["Use data abroad", "Skip ahead"]) {
    const before = await shown();
    await Promise.all([other.waitForEvent("load"), press(other, action)]);
    const expected = await servedMarkup(page, "/overview/figures");
    expect(expected).not.toBe(before);
    await expect.poll(shown).toBe(expected);
  }
});

test("signing out in another tab takes the figures off the screen @script", async ({ page }) => {
  await signIn(page, MID_PERIOD);
  await expect(live(page)).toBeVisible();
  const other = await page.context().newPage();
  await other.goto("/more");
  await other.getByRole("contentinfo").getByRole("button", { name: "Sign out" }).click();
  await expect(page).toHaveURL("/sign-in");
});

test("without a stream the overview is not called live, and it connects again @script", async ({ page }) => {
  await page.route("/overview/events", (route) => route.fulfill({ status: 429 }));
  const refreshed = page.waitForResponse("/islands/figures");
  await signIn(page, MID_PERIOD);
  await refreshed;
  await expect(live(page)).toBeHidden();
  await page.unroute("/overview/events");
  await expect(live(page)).toBeVisible();
});
