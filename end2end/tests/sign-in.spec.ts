import { expect, test } from "../support/fixtures.ts";
import { MID_PERIOD, PASSWORD, press, signIn } from "../support/portal.ts";

test("a wrong password keeps the number, and the summary leads to the field", async ({ page }) => {
  await page.goto("/packages");
  await page.getByLabel("Phone number").fill("0676 0000001");
  await page.getByLabel("Password").fill("something else");
  await press(page, /^Sign in$/);

  await expect(page.getByRole("alert")).toBeFocused();
  await expect(page.getByLabel("Phone number")).toHaveValue("0676 0000001");
  await page.getByRole("alert").getByRole("link").click();
  await expect(page.getByLabel("Password")).toBeFocused();

  await page.getByLabel("Password").fill(PASSWORD);
  await press(page, /^Sign in$/);
  await expect(page).toHaveURL("/packages");

  await page.getByRole("button", { name: "Sign out" }).click();
  await expect(page.getByRole("status")).toHaveText("You are signed out.");
});

test("in German, no page scrolls sideways at 320 px", async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await signIn(page, MID_PERIOD);
  await page.getByRole("button", { name: "Deutsch" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Übersicht");

  for (const path of [
    "/",
    "/top-up",
    "/packages",
    "/packages/book?product=plus",
    "/services",
    "/services/puk",
    "/services/forwarding",
    "/statements",
    "/more",
  ]) {
    await page.goto(path);
    await expect(page.locator("html")).toHaveAttribute("lang", "de-AT");
    expect(await page.evaluate(() => document.documentElement.scrollWidth), path).toBe(320);
  }
});
