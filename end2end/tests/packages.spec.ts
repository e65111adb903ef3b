import type { Locator, Page } from "@playwright/test";
import { expect, test } from "../support/fixtures.ts";
import {
  MANAGER,
  MID_PERIOD,
  NEARLY_OUT,
  TRAVELLING,
  credit,
  euros,
  fact,
  follow,
  openSection,
  press,
  signIn,
  units,
} from "../support/portal.ts";

const EMPLOYEE = "+436760000009";

async function order(page: Page, link: string): Promise<void> {
  await follow(page, link);
  await press(page, "Order with obligation to pay");
}

function card(page: Page, title: string): Locator {
  return page.locator(".card", { has: page.getByRole("heading", { name: title, exact: true }) });
}

test("a switch can be changed and undone, and takes effect at the period's end", async ({ page, takt }) => {
  const before = await takt.show(TRAVELLING);
  await signIn(page, TRAVELLING);
  await openSection(page, "Packages");

  await order(page, "Switch to KLAX Unlimited");
  await expect(page.getByText(/Switches to KLAX Unlimited on .* for €29\.90/).first()).toBeVisible();
  await order(page, "Switch to Start");
  await expect(page.getByText(/Switches to Start on .* for €9\.90/)).toBeVisible();
  await order(page, "Undo the switch");
  await expect(page.getByRole("status")).toHaveText("You are staying with Plus.");
  await expect(page.getByText("Switch pending")).toHaveCount(0);

  await order(page, "Switch to Start");
  await openSection(page, "Overview");
  await expect(credit(page)).toHaveText(euros(units(before.credit)));
  await press(page, "Skip ahead");
  await expect(page.getByRole("heading", { name: "Start", exact: true })).toBeVisible();
  await expect(credit(page)).toHaveText(euros(units(before.credit) - 99_000));
});

test("a cancelled package runs out, and a new one is booked at once", async ({ page, takt }) => {
  const before = await takt.show(NEARLY_OUT);
  await signIn(page, NEARLY_OUT);
  await openSection(page, "Packages");
  await follow(page, "Cancel Start");
  await press(page, "Cancel the package");
  await expect(page.getByRole("link", { name: "Undo the cancellation" })).toBeVisible();

  await openSection(page, "Overview");
  await press(page, "Skip ahead");
  await follow(page, "Choose a package");
  await follow(page, "Book Start");
  await expect(fact(page, "Credit afterwards")).toHaveText(euros(units(before.credit) - 99_000));
  await press(page, "Order with obligation to pay");
  await expect(page.getByRole("status")).toHaveText("Start is running. You were charged €9.90.");
});

test("a switch that lowers the EU allowance says so before it is ordered", async ({ page }) => {
  const warning = /In the EU you would have 10\sGB instead of \d+\sGB/;
  await signIn(page, MID_PERIOD);
  await openSection(page, "Packages");
  await expect(card(page, "Start")).toContainText(warning);
  await follow(page, "Switch to Start");
  await expect(page.locator(".banner", { hasText: "Less data in the EU" })).toContainText(warning);
});

test("add-ons start at once, and one that renews can be cancelled", async ({ page, takt }) => {
  const before = await takt.show(NEARLY_OUT);
  await signIn(page, NEARLY_OUT);
  await openSection(page, "Packages");
  await follow(page, "More data or minutes right now");
  await expect(page.getByRole("heading", { name: "Add-ons", exact: true })).toBeInViewport();
  await follow(page, "Book Extra data");
  await expect(fact(page, "Credit afterwards")).toHaveText(euros(units(before.credit) - 60_000));
  await press(page, "Order with obligation to pay");
  await expect(page.getByRole("status")).toHaveText("Extra data is running. You were charged €6.00.");

  await order(page, "Book Extra minutes abroad");
  await expect(card(page, "Your add-ons")).toContainText(/Renews on .* for €3\.60/);
  await follow(page, "Cancel Extra minutes abroad");
  await press(page, "Cancel now");
  await expect(page.getByRole("status")).toHaveText("Extra minutes abroad is cancelled.");
  await expect(card(page, "Your add-ons")).not.toContainText("Renews");

  const after = await takt.show(NEARLY_OUT);
  expect(units(after.credit)).toBe(units(before.credit) - 96_000);
  expect(after.remaining["extra-data"]).toBe(5 * 1024 ** 3);
});

test("the advice names a cheaper package with its saving, and leads to the switch", async ({ page }) => {
  await signIn(page, MID_PERIOD);
  await openSection(page, "Packages");
  await follow(page, /The cheapest package for me/);
  await expect(page.getByRole("region", { name: "Best for your use" })).toContainText(
    /With Plus you would have saved €\d+\.\d\d in the last 3 periods/,
  );
  await expect(card(page, "Plus")).toContainText("Our advice");
  await order(page, "Switch to Plus");
  await expect(page.getByRole("status")).toHaveText("Your switch to Plus is noted.");
});

test("a manager cancels the contract's option, and takes that back", async ({ page }) => {
  const option = card(page, "Norton Business Security");
  await signIn(page, MANAGER);
  await page.goto("/packages");
  await follow(page, "Cancel Norton Business Security");
  await press(page, "Cancel now");
  await expect(option).toContainText("Nothing more is charged.");
  await follow(page, "Stay with Norton Business Security");
  await expect(fact(page, "Each month")).toHaveText("€3.33 excl. VAT");
  await press(page, "Order with obligation to pay");
  await expect(option).toContainText("The next month begins on");
});

test("an employee sees the option's trial, and cannot change it", async ({ page }) => {
  const option = card(page, "Norton Business Security");
  await signIn(page, EMPLOYEE);
  await page.goto("/packages");
  await expect(option).toContainText("Free trial");
  await expect(option).toContainText("Only your company’s manager");
  await expect(option.getByRole("link")).toHaveCount(0);
});
