import type { Page } from "@playwright/test";
import { expect, test } from "../support/fixtures.ts";
import {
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

async function order(page: Page, link: string): Promise<void> {
  await follow(page, link);
  await press(page, "Order with obligation to pay");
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
