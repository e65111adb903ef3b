import { expect, test } from "../support/fixtures.ts";
import { MID_PERIOD, PASSWORD, enterDesk, signIn } from "../support/portal.ts";
import { NARROW, NOWHERE, Sweep } from "../support/sweep.ts";

/** Mid-period, unregistered, warned under fair use, deactivated, and a company's manager. */
const CUSTOMERS = [1, 5, 6, 7, 8].map((digit) => `+43676000000${String(digit)}`);

/** What no link leads to: the page for a wrong address, and the answers to questions. */
const UNLINKED = [NOWHERE, "/prices?number=0900123456&minutes=45", "/travel?country=CH"];

/** The queue, a prepaid line and a contract, and the cases whose pages differ: a dispute, an unlock, a document. */
const DESK = ["", "/lines/436760000021", "/lines/436760000008"]
  .concat(["21/cases/3", "21/cases/4", "22/cases/1"].map((end) => `/lines/4367600000${end}`))
  .map((path) => `/staff${path}`);

// A phone's browser would widen its viewport to fit what overflows, and so hide it.
test.use({ viewport: NARROW, isMobile: false, contextOptions: { reducedMotion: "reduce" } });

for (const locale of ["de-AT", "en-GB"]) {
  test.describe(locale, () => {
    test.use({ locale });

    test("no page breaks WCAG 2.2 AA or scrolls sideways @script", async ({ page }) => {
      test.setTimeout(15 * 60_000);
      const sweep = new Sweep(page);
      await sweep.crawl(["/sign-in", ...UNLINKED]);
      for (const [index, customer] of CUSTOMERS.entries()) {
        await page.context().clearCookies();
        await signIn(page, customer);
        await expect(page.locator("html")).toHaveAttribute("lang", new RegExp(`^${locale.slice(0, 2)}`));
        await sweep.crawl(["/", "/travel?country=IT"], index === 0 ? [] : await sweep.links("nav"));
      }

      console.log(`${locale}: ${String(sweep.pages)} pages and ${String(sweep.errorStates)} error states`);
      expect(sweep.faults).toEqual([]);
      expect(sweep.pages).toBeGreaterThan(25);
      expect(sweep.errorStates).toBeGreaterThan(3);
    });

    test("no page behind a form breaks WCAG 2.2 AA or scrolls sideways @script", async ({ page }) => {
      test.setTimeout(5 * 60_000);
      const sweep = new Sweep(page, "/top-up/automatic/");
      const enter = async (field: string, text: string, next: string): Promise<void> => {
        await page.locator(`#${field}`).fill(text);
        await page.locator(`#${field}`).press("Enter");
        await page.locator(next).first().waitFor();
        await page.waitForLoadState();
        await sweep.check(`after ${field}`);
      };
      await page.goto("/sign-in/code");
      await enter("number", MID_PERIOD, "#code");

      await signIn(page, MID_PERIOD);
      await page.goto("/top-up/automatic/card");
      await enter("password", PASSWORD, "#amount");
      await enter("amount", "10", 'form[action^="/demo/pay/"]');
      await page.getByRole("main").getByRole("button").first().click();
      await page.getByRole("status").waitFor();
      await sweep.crawl(["/top-up/automatic", "/top-up/payments", "/settings/tokens/new", "/settings/email"]);

      expect(sweep.faults).toEqual([]);
      expect(sweep.pages).toBeGreaterThan(4);
    });

    test("no page of the staff desk breaks WCAG 2.2 AA or scrolls sideways @script", async ({ page }) => {
      test.setTimeout(15 * 60_000);
      const sweep = new Sweep(page, "/staff");
      await sweep.crawl(["/staff/sign-in"]);
      await enterDesk(page);
      await sweep.crawl(DESK);

      console.log(`${locale}: ${String(sweep.pages)} staff pages and ${String(sweep.errorStates)} error states`);
      expect(sweep.faults).toEqual([]);
      expect(sweep.pages).toBeGreaterThan(20);
      expect(sweep.errorStates).toBeGreaterThan(3);
    });
  });
}
