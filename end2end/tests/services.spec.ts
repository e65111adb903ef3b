import { expect, test } from "../support/fixtures.ts";
import { MID_PERIOD, PASSWORD, euros, fact, follow, openSection, press, signIn, units } from "../support/portal.ts";

test.beforeEach(async ({ page }) => {
  await signIn(page, MID_PERIOD);
  await openSection(page, "Services");
});

test("the PUK is shown after the password, and a reload charges nothing more", async ({ page, takt }) => {
  const afterwards = units((await takt.show(MID_PERIOD)).credit) - 30_000;
  await follow(page, "Look up your PUK");
  await expect(fact(page, "To pay now")).toHaveText("€3.00");
  await expect(fact(page, "Credit afterwards")).toHaveText(euros(afterwards));

  await page.getByLabel("Password").fill(PASSWORD);
  await press(page, "Order with obligation to pay");
  await expect(page.getByRole("region", { name: "PUK" })).toContainText("12345601");
  await page.reload();
  await expect(page.getByRole("region", { name: "PUK" })).toContainText("12345601");
  expect(units((await takt.show(MID_PERIOD)).credit)).toBe(afterwards);
});

test("call forwarding shows the free code first, and a double click charges once", async ({ page, takt }) => {
  const afterwards = units((await takt.show(MID_PERIOD)).credit) - 200_000;
  await follow(page, "Call forwarding");
  await expect(fact(page, "Always")).toHaveText("**21*number#");

  await page.getByLabel("When busy").check();
  await page.getByLabel("Forward to").fill("0664 1234567");
  await press(page, "Continue to the price");
  await expect(page.getByText("**67*+436641234567#")).toBeVisible();
  await expect(fact(page, "Credit afterwards")).toHaveText(euros(afterwards));

  await page.getByLabel("Password").fill(PASSWORD);
  await page.getByRole("button", { name: "Order with obligation to pay" }).dblclick();
  await expect(page.getByRole("status")).toContainText("Your calls are forwarded to +436641234567.");

  await follow(page, "Stop");
  await press(page, "Stop forwarding");
  await expect(page.getByRole("status")).toHaveText("The forwarding has stopped.");
  expect(units((await takt.show(MID_PERIOD)).credit)).toBe(afterwards);
});
