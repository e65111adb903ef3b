import type { Page } from "@playwright/test";
import { expect, test } from "../support/fixtures.ts";
import { MANAGER, MID_PERIOD, NEARLY_OUT, PASSWORD, download, follow, latestCode, press, signIn } from "../support/portal.ts";

const EMPLOYEE = "+436760000009";

async function openProven(page: Page, setting: string): Promise<void> {
  await page.goto("/settings");
  await follow(page, setting);
  await prove(page);
}

async function prove(page: Page): Promise<void> {
  await page.getByLabel("Password").fill(PASSWORD);
  await press(page, "Continue");
}

test("by keyboard alone, a forgotten password is replaced after a code by SMS", async ({ page }) => {
  const tabTo = async (role: "button" | "textbox", name: string): Promise<void> => {
    const target = page.getByRole(role, { name }).and(page.locator(":focus"));
    for (let presses = 0; presses < 30 && (await target.count()) === 0; presses++) await page.keyboard.press("Tab");
    await expect(target).toBeVisible();
  };
  const enter = async (text: string): Promise<void> => {
    await page.keyboard.type(text);
    await Promise.all([page.waitForEvent("load"), page.keyboard.press("Enter")]);
  };
  await page.goto("/packages");
  await tabTo("button", "Get a code");
  await enter("");
  await tabTo("textbox", "Phone number");
  await enter("0676 0000001");
  await expect(page.getByLabel("Code", { exact: true })).toBeFocused();
  await enter(await latestCode(page, MID_PERIOD));
  await tabTo("textbox", "New password");
  await enter("plum kettle orbit");
  await expect(page).toHaveURL("/packages");
  await expect(page.getByRole("status")).toContainText("Your password is saved.");
});

test("the PUK is had with a code by email in place of the password", async ({ page }) => {
  await signIn(page, MID_PERIOD);
  await page.goto("/services/puk");
  await press(page, "Code by email");
  await page.getByLabel("Code", { exact: true }).fill(await latestCode(page, MID_PERIOD));
  await press(page, "Order with obligation to pay");
  await expect(page.getByRole("region", { name: "PUK" })).toContainText("12345601");
});

test("a new email address is confirmed by its code", async ({ page }) => {
  await signIn(page, MID_PERIOD);
  await openProven(page, "Email address");
  await page.getByLabel("New email address").fill("anna@example.org");
  await press(page, "Send the code");
  await page.getByLabel("Code", { exact: true }).fill(await latestCode(page, MID_PERIOD));
  await press(page, "Confirm the address");
  await expect(page.getByRole("link", { name: "Email address" })).toContainText("anna@example.org");
});

test("another device is listed by name, and signed out", async ({ page, browser, takt, javaScriptEnabled }) => {
  const userAgent = "Mozilla/5.0 (Windows NT 10.0; rv:133.0) Gecko/20100101 Firefox/133.0";
  const other = await browser.newPage({ baseURL: takt.url, userAgent });
  await signIn(other, MID_PERIOD);
  await signIn(page, MID_PERIOD);
  await page.goto("/settings/devices");
  await press(page, "Sign out: Windows · Firefox");
  await expect(page.getByRole("status")).toHaveText("The device is signed out.");
  // With script, its overview notices by itself.
  if (!javaScriptEnabled) await other.reload();
  await expect(other).toHaveURL("/sign-in");
  await other.close();
});

test("a token reads the line until it is revoked, and all data can be downloaded", async ({ page, request, takt }) => {
  await signIn(page, MID_PERIOD);
  await page.goto("/settings/tokens");
  await follow(page, "New token");
  await prove(page);
  await page.getByLabel("Name").fill("Widget");
  await press(page, "Make the token");
  const headers = { authorization: `Bearer ${await page.locator("code").first().innerText()}` };
  const { credit } = await takt.show(MID_PERIOD);
  expect(await (await request.get("/api/v1/me", { headers })).json()).toMatchObject({ credit });
  await follow(page, "Back");
  await press(page, "Revoke: Widget");
  await expect(page.getByRole("status")).toHaveText("The token is revoked.");
  expect((await request.get("/api/v1/me", { headers })).status()).toBe(401);

  await page.goto("/settings/export");
  const file = await download(page, page.getByRole("link", { name: "Download as JSON" }));
  expect(JSON.parse(file)).toMatchObject({ number: MID_PERIOD, line: { credit } });
});

test("a line is added by its code, switched to from the masthead, and removed", async ({ page }) => {
  const masthead = page.getByRole("link", { name: "Switch line" });
  await signIn(page, MID_PERIOD);
  await masthead.click();
  await follow(page, "Add a line");
  await page.getByLabel("Phone number").fill(NEARLY_OUT);
  await press(page, "Code by SMS");
  await page.getByLabel("Code", { exact: true }).fill(await latestCode(page, NEARLY_OUT));
  await press(page, "Add a line");
  await press(page, "Elif Örnek");
  await expect(masthead).toContainText("Elif Örnek");

  await masthead.click();
  await page.getByText("Remove a line").click();
  await press(page, /^Remove:/);
  await expect(masthead).toContainText("Anna Beispiel");
});

test("a manager sees all lines and invoices, and an employee only once made manager", async ({ page, takt }) => {
  await signIn(page, MANAGER);
  await page.goto("/more");
  await follow(page, "Company");
  await expect(page.getByRole("heading", { name: "Kemal Muster" })).toBeVisible();
  expect(await download(page, page.getByRole("link", { name: "PDF" }).first())).toContain("Tischlerei Muster GmbH");
  await page.getByRole("button", { name: "Sign out" }).click();

  await signIn(page, EMPLOYEE);
  await page.goto("/company");
  await expect(page.getByRole("heading", { level: 2 })).toHaveText(["Kemal Muster"]);
  await takt.run("company", "manager", EMPLOYEE);
  await page.reload();
  await expect(page.getByRole("heading", { name: "Berta Muster" })).toBeVisible();
});
