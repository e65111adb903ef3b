import { writeFile } from "node:fs/promises";
import path from "node:path";
import type { Page } from "@playwright/test";
import { expect, test } from "../support/fixtures.ts";
import { MID_PERIOD, PASSWORD, euros, fact, follow, latestCode, openSection, press, signIn, units } from "../support/portal.ts";

const UNREGISTERED = "+436760000005";
const FAIR_USE = "+436760000006";
const DEACTIVATED = "+436760000007";
const MANAGER = "+436760000008";
const EMPLOYEE = "+436760000009";

const SCAN = { name: "scan.pdf", mimeType: "application/pdf", buffer: Buffer.from("%PDF-1.7 a scan") };

async function openServices(page: Page, number: string): Promise<void> {
  await signIn(page, number);
  await openSection(page, "Services");
}

async function fillAddress(page: Page): Promise<void> {
  await page.getByLabel("Street and number").fill("Musterring 1");
  await page.getByLabel("Postcode").fill("1010");
  await page.getByLabel("Town").fill("Wien");
}

async function orderWithPassword(page: Page): Promise<void> {
  await page.getByLabel("Password").fill(PASSWORD);
  await press(page, "Order with obligation to pay");
}

test("the PUK is shown after the password, and a reload charges nothing more", async ({ page, takt }) => {
  await openServices(page, MID_PERIOD);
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
  await openServices(page, MID_PERIOD);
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
  await expect(page.getByRole("status")).toContainText("We have your order to forward calls to +436641234567");

  await follow(page, "Stop");
  await press(page, "Stop forwarding");
  await expect(page.getByRole("status")).toContainText("We have your order to stop the forwarding");
  expect(units((await takt.show(MID_PERIOD)).credit)).toBe(afterwards);
});

test("a lost phone is barred in two taps, and the bar is lifted with the password", async ({ page, takt }) => {
  await openServices(page, MID_PERIOD);
  const afterwards = units((await takt.show(MID_PERIOD)).credit) - 200_000;
  await follow(page, "My phone is lost");
  await press(page, "Order with obligation to pay");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Your SIM is being barred");

  await follow(page, "Lift the bar");
  await expect(page.getByRole("button", { name: "Code by SMS" })).toHaveCount(0);
  await page.getByLabel("Password").fill(PASSWORD);
  await press(page, "Lift the bar");
  await expect(page.getByRole("status")).toContainText("We have your order to lift “Bar for loss or theft”");
  expect(units((await takt.show(MID_PERIOD)).credit)).toBe(afterwards);
});

test("after a theft, the owner cancels the new SIM that the thief ordered", async ({ page, takt }) => {
  await openServices(page, MID_PERIOD);
  const afterwards = units((await takt.show(MID_PERIOD)).credit) - 200_000;
  await follow(page, "SIM swap");
  await fillAddress(page);
  await press(page, "Continue to the price");
  await orderWithPassword(page);

  await openSection(page, "Services");
  await follow(page, "My phone is lost");
  await press(page, "Order with obligation to pay");
  await expect(page.getByRole("listitem").filter({ hasText: "Cancel this order" })).toContainText("Musterring 1");
  await press(page, "Cancel this order: SIM swap");
  await expect(page.getByRole("status")).toHaveText("The order is cancelled, and any fee is refunded.");
  expect(units((await takt.show(MID_PERIOD)).credit)).toBe(afterwards);
});

test("a new SIM needs a whole address, and then stands among the orders", async ({ page, takt }) => {
  await openServices(page, MID_PERIOD);
  const afterwards = units((await takt.show(MID_PERIOD)).credit) - 100_000;
  await follow(page, "SIM swap");
  await press(page, "Continue to the price");
  await expect(page.getByRole("alert").getByRole("link")).toHaveCount(3);

  await fillAddress(page);
  await press(page, "Continue to the price");
  await expect(fact(page, "Address")).toHaveText("Anna Beispiel Musterring 1 1010 Wien");
  await orderWithPassword(page);
  await expect(page.getByRole("listitem").filter({ hasText: "In progress" })).toContainText("SIM swap");
  expect(units((await takt.show(MID_PERIOD)).credit)).toBe(afterwards);
});

test("the first statement on paper is free, and the second is not", async ({ page }) => {
  await openServices(page, MID_PERIOD);
  await follow(page, "Itemised statement on paper");
  await fillAddress(page);
  await press(page, "Continue to the price");
  await press(page, "Order free of charge");
  await expect(page.getByRole("link", { name: "Itemised statement on paper" }).locator(".row-end")).toHaveText("€5.00");
});

test("a deactivated line gets its credit to an IBAN that is checked", async ({ page, takt }) => {
  await openServices(page, DEACTIVATED);
  await follow(page, "Payout of your credit");
  const sent = await fact(page, "We send you").innerText();
  await page.getByLabel("Account holder").fill("Olga Abschied");
  await page.getByLabel("IBAN").fill("AT61 1904 3002 3457 3202");
  await press(page, "Continue to the price");
  await expect(page.getByRole("alert")).toContainText("This is not the IBAN");

  await page.getByLabel("IBAN").fill("AT61 1904 3002 3457 3201");
  await press(page, "Continue to the price");
  await orderWithPassword(page);
  await expect(page.getByRole("status")).toContainText(`We will send ${sent} to your account.`);
  expect((await takt.show(DEACTIVATED)).credit).toBe("0.0000");
});

test("a prepaid line changes to a contract after seeing what it will cost", async ({ page }) => {
  await openServices(page, FAIR_USE);
  await follow(page, "Change to a contract");
  await page.getByLabel("Company name").fill("Fernweh Reisen");
  await fillAddress(page);
  await press(page, "Continue to the price");
  await expect(fact(page, "Each month")).toHaveText("€20.99 excl. VAT");
  await orderWithPassword(page);
  await expect(page.getByRole("status")).toContainText("You were charged €35.988.");
});

test("a registration is handed in with a file", async ({ page }) => {
  await openServices(page, UNREGISTERED);
  await follow(page, "SIM registration");
  await page.getByLabel("Full name").fill("Nina Neuling");
  await page.getByLabel("Date of birth").fill("1999-05-17");
  await press(page, "Send for checking");
  await expect(page.getByRole("alert")).toContainText("Choose a file.");

  await page.getByLabel("Photo ID").setInputFiles(SCAN);
  await press(page, "Send for checking");
  await expect(page.getByRole("status")).toContainText("We will check it");
  await expect(page.getByText("In progress")).toBeVisible();
});

test("proof of the tie is handed in with a file", async ({ page, takt }) => {
  const number = "+436761112233";
  const file = path.join(takt.folder, "lines.csv");
  await writeFile(file, `number,tariff,tie\n${number},prepaid-base,no\n`);
  await takt.run("import", "lines", file);
  await page.goto("/sign-in/code");
  await page.locator("#number").fill(number);
  await press(page, "Code by SMS");
  await page.getByLabel("Code", { exact: true }).fill(await latestCode(page, number));
  await Promise.all([page.waitForEvent("load"), page.keyboard.press("Enter")]);

  await openSection(page, "Services");
  await follow(page, "Proof of your tie to Austria");
  await page.getByLabel("Studies").check();
  await page.getByLabel("Document that shows it").setInputFiles(SCAN);
  await press(page, "Send for checking");
  await expect(page.getByRole("listitem").filter({ hasText: "In progress" })).toContainText("Studies");
});

test("a quote for an unlock is asked for with the phone's IMEI", async ({ page }) => {
  await openServices(page, MID_PERIOD);
  await follow(page, "Phone unlock");
  await page.getByLabel("IMEI").fill("49 015420 323751 8");
  await press(page, "Ask for a quote");
  await expect(page.getByRole("listitem").filter({ hasText: "In progress" })).toContainText("490154203237518");
});

test("past the spending limit a manager goes on, and an employee is told to ask", async ({ page, takt }) => {
  for (const number of [EMPLOYEE, MANAGER]) {
    await takt.importUsage(number, new Date(Date.now() - (number === MANAGER ? 1000 : 60_000)), ["data,,,52428800,CH"]);
    await page.context().clearCookies();
    await openServices(page, number);
    await follow(page, "Spending limit for data abroad");
    await expect(page.getByText("Data abroad is stopped")).toBeVisible();
    await expect(page.getByText("can let you go on")).toHaveCount(number === EMPLOYEE ? 1 : 0);
  }
  await follow(page, "Go on using data");
  await press(page, "Go on using data");
  await expect(fact(page, "Limit")).toHaveText("€100.00 excl. VAT");
});
