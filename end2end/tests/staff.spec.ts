import type { Page } from "@playwright/test";
import { expect, test } from "../support/fixtures.ts";
import { download, enterDesk, fact, follow, MID_PERIOD, openSection, press, units } from "../support/portal.ts";

/** Has a disputed call and a held one. */
const CALLER = "+436760000021";

async function confirm(page: Page, outcome: string): Promise<void> {
  await press(page, "Confirm");
  await expect(page.getByRole("status")).toContainText(outcome);
}

test("staff sign in with both factors, find a line and give a bonus that the log keeps", async ({ page, takt }) => {
  const before = units((await takt.show(MID_PERIOD)).credit);
  await page.goto("/sign-in");
  await follow(page, /Staff desk/);
  await page.getByLabel("Name").fill(await fact(page, "Name").innerText());
  await page.getByLabel("Password").fill(await fact(page, "Password").innerText());
  await page.getByLabel("Code").fill(await fact(page, "Code right now").innerText());
  await press(page, "Sign in");

  await openSection(page, "Lines");
  await page.getByLabel("Number, name, email or company").fill("anna");
  await press(page, "Find");
  await expect(page).toHaveURL("/staff/lines");
  await follow(page, /Anna Beispiel/);
  await follow(page, "Give a bonus");
  await page.getByLabel("Amount in euros").fill("2,50");
  await press(page, "Continue");
  await page.getByLabel("Reason").fill("Outage");
  await confirm(page, "The bonus is credited.");
  expect(units((await takt.show(MID_PERIOD)).credit)).toBe(before + 25_000);

  await follow(page, "This line’s log");
  await expect(page.getByRole("listitem").filter({ hasText: "Gave a bonus · €2.50" })).toContainText("Outage");
  await page.getByRole("button", { name: "Sign out" }).click();
  await page.goto("/staff/log");
  await expect(page).toHaveURL(/\/staff\/sign-in/);
});

test("staff work the demo's queue until it is empty", async ({ page, takt }) => {
  await enterDesk(page);
  await follow(page, /SIM swap/);
  await expect(fact(page, "Address")).toContainText("8010 Graz");
  await press(page, /^Carried out/);
  await confirm(page, "The case is closed.");

  await follow(page, /Disputed charge/);
  await press(page, "Uphold and refund");
  await confirm(page, "The case is closed.");

  await follow(page, /phone unlock/);
  await page.getByLabel("Amount in euros").fill("30");
  await press(page, "Send the quote");

  await follow(page, /SIM registration/);
  expect(await download(page, page.getByRole("link", { name: "Download" }))).toContain("Tobias Neukunde");
  await press(page, "Accept");
  await confirm(page, "The case is closed.");

  await follow(page, /Calls: /);
  await page.getByLabel("price in euros").fill("2.50");
  await press(page, "Rate and charge");
  await confirm(page, "settled, at €2.50");
  // 50, less the hotline password, the SIM swap and the held call.
  expect((await takt.show(CALLER)).credit).toBe("34.5000");

  await follow(page, /Email/);
  await expect(fact(page, "Last error")).toContainText("mailbox unavailable");
  await press(page, "Take off the list");

  await openSection(page, "Payouts");
  await press(page, "Make a bank file");
  await confirm(page, "The file is ready.");
  expect(await download(page, page.getByRole("link", { name: "File 1, XML" }))).toContain(">35.10</InstdAmt>");

  await openSection(page, "Queue");
  await expect(page.getByRole("main")).toContainText("Nothing is waiting.");
  await takt.run("audit");
});
