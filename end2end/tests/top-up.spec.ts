import { expect, test } from "../support/fixtures.ts";
import { RESERVED, credit, euros, follow, press, signIn, units } from "../support/portal.ts";

test("a voucher wakes a reserved package, and works only once", async ({ page, takt }) => {
  const before = await takt.show(RESERVED);
  const code = /\d{4}(-\d{4}){3}/.exec(await takt.run("vouchers", "issue", "--amount", "20"))?.[0] ?? "";
  await signIn(page, RESERVED);
  await expect(page.getByText("Plus is waiting for credit")).toBeVisible();

  await follow(page, "Top up");
  await page.getByLabel("Voucher code").fill(code);
  await press(page, "Top up now");
  await expect(page.getByRole("status")).toContainText("Topped up €20.00. Plus is running again");
  await expect(credit(page)).toHaveText(euros(units(before.credit) + 200_000 - 149_000));

  await follow(page, "Top up");
  await page.getByLabel("Voucher code").fill(code);
  await press(page, "Top up now");
  await expect(page.getByRole("alert")).toContainText("This code has been used.");
  await expect(page.getByLabel("Voucher code")).toHaveValue(code);
});

test("Back after a wrong voucher shows the form, and no browser error @script", async ({ page }) => {
  await signIn(page, RESERVED);
  await follow(page, "Top up");
  await page.getByLabel("Voucher code").fill("1111-2222-3333-4444");
  await press(page, "Top up now");
  await expect(page.getByRole("alert")).toBeVisible();
  await page.goto("/imprint");
  await page.goBack();
  await expect(page.getByLabel("Voucher code")).toBeVisible();
});
