import { expect, test } from "../support/fixtures.ts";
import { MID_PERIOD, follow, openSection, press, signIn } from "../support/portal.ts";

test("a charge explains itself and can be disputed", async ({ page, takt }) => {
  await takt.importUsage(MID_PERIOD, new Date(), ["call,out,+442071838750,61,AT"]);
  await signIn(page, MID_PERIOD);
  await openSection(page, "Usage");
  await follow(page, "Only with costs");

  const row = page.locator("details.entry", { hasText: "2071838" });
  await row.locator("summary").click();
  await expect(row.getByText(/billed as 2\smin/)).toBeVisible();
  await expect(row).toContainText("2 × €0.228 per minute = €0.456");

  await row.getByRole("link", { name: "Dispute this charge" }).click();
  await press(page, "Send the dispute");
  await expect(page.getByRole("alert")).toContainText("Say what is wrong");
  await page.getByLabel("What is wrong with it?").fill("Nobody answered.");
  await press(page, "Send the dispute");
  await expect(page.getByText("We are looking into your dispute")).toBeVisible();
});

test("a day in the chart narrows the list, and the list has pages", async ({ page }) => {
  await signIn(page, MID_PERIOD);
  await page.goto("/usage");
  await follow(page, "Older");
  await expect(page.getByText(/^2 of \d+$/)).toBeVisible();

  const day = page.getByRole("list", { name: "Data by day" }).getByRole("link").nth(3);
  const [name = ""] = ((await day.getAttribute("aria-label")) ?? "").split(":");
  await day.click();
  await expect(page.locator("#rows").getByRole("heading", { level: 3 })).toHaveText([name]);
});
