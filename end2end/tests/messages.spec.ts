import { expect, test } from "../support/fixtures.ts";
import { MID_PERIOD, follow, openSection, press, signIn } from "../support/portal.ts";

test("the customer's own threshold brings a message @script", async ({ page, takt }) => {
  await signIn(page, MID_PERIOD);
  await openSection(page, "More");
  await follow(page, "Messages");
  await follow(page, "Alerts");
  const credit = Math.floor(Number((await takt.show(MID_PERIOD)).credit));
  await page.getByLabel("Warn me when my credit falls below").fill(String(credit - 1));
  await page.getByLabel("By SMS").uncheck();
  await press(page, "Save");
  await expect(page.getByLabel("By SMS")).not.toBeChecked();

  await takt.importUsage(MID_PERIOD, new Date(), ["call,out,+442071838750,600,AT"]);
  await page.goto("/messages");
  await expect(page.locator(".notice", { hasText: "New" })).toContainText([/credit/i]);
});

test("a long mail address stays inside the alerts page @script", async ({ page }) => {
  await signIn(page, MID_PERIOD);
  await page.goto("/messages/alerts");
  const overflow = await page
    .locator(".choice")
    .last()
    .evaluate((label) => {
      label.append(`${"x".repeat(80)}@example.org`);
      return label.getBoundingClientRect().right;
    });
  expect(overflow).toBeLessThanOrEqual(360);
});
