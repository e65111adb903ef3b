import { expect, test } from "../support/fixtures.ts";
import { MID_PERIOD, follow, press, signIn } from "../support/portal.ts";

test("the portal can be installed on a home screen @script", async ({ page }) => {
  await page.goto("/sign-in");
  const devTools = await page.context().newCDPSession(page);
  const { errors, data } = await devTools.send("Page.getAppManifest");
  expect(errors).toEqual([]);
  const manifest = JSON.parse(data ?? "") as { display: string; icons: { src: string }[] };
  expect(manifest.display).toBe("standalone");
  for (const { src } of manifest.icons) {
    expect((await page.request.get(src)).headers()["content-type"]).toMatch(/^image\//);
  }
  // Every test runs in a private window, where nothing can be installed.
  const { installabilityErrors } = await devTools.send("Page.getInstallabilityErrors");
  expect(installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito")).toEqual([]);
});

test("on paper the figures stay and the navigation goes", async ({ page }) => {
  await signIn(page, MID_PERIOD);
  await page.emulateMedia({ media: "print" });
  await expect(page.getByRole("region", { name: "Credit" })).toBeVisible();
  await expect(page.getByRole("navigation")).toHaveCount(0);
});

test("the demo's inbox shows what would have been sent", async ({ page }) => {
  await signIn(page, MID_PERIOD);
  await press(page, /Skip ahead/);
  await follow(page, /Demo inbox/);
  await expect(page.getByRole("article").first()).toContainText("SMS to 0676 0000001");
  await expect(page.getByRole("article").first()).toContainText("KLAX Unlimited");
});

test("a wrong address leads on to the imprint", async ({ page }) => {
  expect((await page.goto("/nowhere"))?.status()).toBe(404);
  await follow(page, "Get in touch with us");
  await expect(page.getByRole("main")).toContainText("Beispiel Mobilfunk GmbH");
});
