import { expect, test } from "../support/fixtures.ts";
import { MID_PERIOD, credit, download, euros, fact, meter, press, signIn, units } from "../support/portal.ts";

test("the overview shows credit, renewal, meters and both EU figures", async ({ page, takt }) => {
  const line = await takt.show(MID_PERIOD);
  await signIn(page, MID_PERIOD);

  await expect(credit(page)).toHaveText(euros(units(line.credit)));
  await expect(page.getByRole("heading", { name: "KLAX Unlimited" })).toBeVisible();
  await expect(page.getByText(/Renews on \d+\s\w+ for €29\.90/)).toBeVisible();
  await expect(meter(page, "Minutes abroad")).toContainText(
    `${String(Number(line.remaining["intl-minutes"]) / 60)} of 150 left`,
  );

  await page.getByText(/^Why \d+\sGB\?/).click();
  await expect(fact(page, "By your contract")).toHaveText("33 GB");
  await expect(fact(page, "By EU law")).toHaveText(/^(46|50)\sGB$/);
  await expect(fact(page, "By EU law")).toBeVisible();
});

test("usage imported while the portal runs changes meters, credit and statement", async ({
  page,
  takt,
  javaScriptEnabled,
}) => {
  const before = await takt.show(MID_PERIOD);
  await signIn(page, MID_PERIOD);
  await page.getByText(/^Why \d+\sGB\?/).click();
  // The indicator appears only when the island has hydrated and reached the server.
  await expect(page.getByText("Live", { exact: true })).toBeVisible({ visible: javaScriptEnabled });

  // 61 s are billed as 2 min. Germany is included; Great Britain costs € 0.228 a minute.
  await takt.importUsage(MID_PERIOD, new Date(), [
    "call,out,+4915123456789,61,AT",
    "call,out,+442071838750,61,AT",
  ]);
  if (!javaScriptEnabled) await page.reload();

  await expect(credit(page)).toHaveText(euros(units(before.credit) - 4560));
  await expect(meter(page, "Minutes abroad")).toContainText(
    `${String(Number(before.remaining["intl-minutes"]) / 60 - 2)} of 150 left`,
  );
  await expect(fact(page, "By EU law")).toBeVisible({ visible: javaScriptEnabled });

  await page.goto("/statements");
  const csv = await download(page, page.getByRole("button", { name: "CSV for Excel" }));
  expect(csv.split("\r\n").filter((row) => row.includes("2071838"))).toEqual([expect.stringContaining("0.4560")]);
});

test("the demo panel makes the rules act", async ({ page, takt }) => {
  const before = await takt.show(MID_PERIOD);
  await signIn(page, MID_PERIOD);

  await press(page, "Make a call");
  await expect(meter(page, "Minutes abroad")).toContainText(
    `${String(Number(before.remaining["intl-minutes"]) / 60 - 5)} of 150 left`,
  );

  await press(page, "Use data abroad");
  await expect(page.getByRole("status")).toContainText("You used 2 GB in Italy.");
  const after = await takt.show(MID_PERIOD);
  expect(Number(before.remaining["eu-data"]) - Number(after.remaining["eu-data"])).toBe(2 * 1024 ** 3);

  await press(page, "Skip ahead");
  await expect(page.getByText("KLAX Unlimited is waiting for credit")).toBeVisible();
});
