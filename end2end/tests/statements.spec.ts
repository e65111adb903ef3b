import { expect, test } from "../support/fixtures.ts";
import { MANAGER, MID_PERIOD, download, follow, openSection, press, signIn } from "../support/portal.ts";

test("a period downloads as a PDF of several pages, with numbers shortened", async ({ page }) => {
  await signIn(page, MID_PERIOD);
  await openSection(page, "More");
  await follow(page, "Statements");

  const lastWholePeriod = page.getByRole("listitem").filter({ hasText: "KLAX Unlimited" }).nth(1);
  const pdf = await download(page, lastWholePeriod.getByRole("link", { name: "PDF" }));
  expect(pdf.split("\f").length).toBeGreaterThan(2);
  for (const part of ["Anna Beispiel", "KLAX Unlimited", "29.9000", "0000xxx"]) expect(pdf).toContain(part);
  expect(pdf).not.toContain("0000101");
});

test("in German, a month and any dates download as the same CSV for an Austrian Excel", async ({ page, takt }) => {
  const today = new Date().toLocaleDateString("sv", { timeZone: "Europe/Vienna" });
  await signIn(page, MID_PERIOD);
  await page.goto("/statements");
  await page.getByRole("button", { name: "Deutsch" }).click();

  const month = await download(page, page.getByRole("link", { name: "CSV" }).first());
  expect(month).toMatch(/^\uFEFFDatum;/);
  expect(month).toContain(`;${(await takt.show(MID_PERIOD)).credit.replace(".", ",")};`);

  await page.getByLabel("Erster Tag").fill(today.replace(/\d\d$/, "01"));
  await page.getByLabel("Letzter Tag").fill(today);
  const dates = await download(page, page.getByRole("button", { name: "CSV für Excel" }));
  const datedRows = (csv: string): string[] => csv.split("\r\n").filter((row) => /^\d\d\.\d\d\.\d{4};/.test(row));
  expect(datedRows(dates).length).toBeGreaterThan(1);
  expect(datedRows(dates).slice(0, -1)).toEqual(datedRows(month).slice(0, -1));
});

test("a company downloads an invoice, and declares for full numbers", async ({ page }) => {
  await signIn(page, MANAGER);
  await page.goto("/statements");
  const invoice = await download(page, page.getByRole("link", { name: /^Invoice .*PDF$/ }).first());
  for (const part of ["Beispiel Mobilfunk GmbH", "Business Mobile Small VPN", "VAT"]) expect(invoice).toContain(part);

  await page.getByLabel("Everyone who uses this line knows").check();
  await press(page, "Make the declaration");
  await expect(page.getByText(/numbers from .* stand in full/)).toBeVisible();
});
