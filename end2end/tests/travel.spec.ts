import { expect, test } from "../support/fixtures.ts";
import { MID_PERIOD, fact, follow, markup, meter, press, servedMarkup, signIn } from "../support/portal.ts";

const LONG_ABROAD = "+436760000006";

test("a country shows what it costs, what stops, and the add-on that helps", async ({ page, javaScriptEnabled }) => {
  await signIn(page, MID_PERIOD);
  await page.goto("/travel");

  await page.getByLabel("Where are you going?").selectOption("Italy");
  if (!javaScriptEnabled) await press(page, "Show the country");
  await expect(fact(page, "Call to Austria")).toHaveText("Included");
  await expect(meter(page, "Data in the EU (KLAX Unlimited)")).toBeVisible();

  await page.getByLabel("Where are you going?").selectOption("Switzerland");
  if (!javaScriptEnabled) await press(page, "Show the country");
  await expect(fact(page, "Call to Austria")).toHaveText("€0.852 a minute");
  await expect(fact(page, "Data")).toHaveText("Only with an add-on");

  await follow(page, /World data/);
  await expect(page).toHaveURL("/packages/book?product=world-data");
});

test("the fair-use watch shows days, share and what happens next", async ({ page }) => {
  await signIn(page, LONG_ABROAD);
  await page.goto("/travel");

  await expect(meter(page, "Days in the EU")).toContainText(/6\d of 60 allowed/);
  await expect(meter(page, "Share of your use")).toContainText(/[5-9]\d%/);
  await expect(page.getByText(/^We watch your use until/)).toBeVisible();
});

test("each live answer has the markup that the server gives the same country @script", async ({ page }) => {
  await signIn(page, MID_PERIOD);
  await page.goto("/travel?country=US");
  for (const country of ["IT", "CH", "", "US", "DE"]) {
    await page.getByLabel("Where are you going?").selectOption(country);
    const expected = await servedMarkup(page, `/travel/answer?country=${country}`);
    await expect.poll(async () => markup(page, await page.locator("#answer").innerHTML())).toBe(expected);
  }
});
