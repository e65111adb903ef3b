import { AxeBuilder } from "@axe-core/playwright";
import type { Page } from "@playwright/test";
import type Axe from "axe-core";

/** In the page, once `AxeBuilder` has put it there. */
declare const axe: typeof Axe;

export const NOWHERE = "/no-such-page";
export const NARROW = { width: 320, height: 740 };
const BY_THEME_OR_WIDTH = ["color-contrast", "link-in-text-block", "target-size"];
const WCAG_22_AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

/** Walks the portal by its links, and checks each kind of page once. */
export class Sweep {
  readonly faults: string[] = [];
  pages = 0;
  errorStates = 0;
  private readonly seen = new Set<string>();
  private readonly sent = new Set<string>();

  /** It follows only links that start with `within`. */
  constructor(
    private readonly page: Page,
    private readonly within = "/",
  ) {}

  /**
   * The `starts` are checked even if seen before, since they differ by who is signed in. So may
   * the links of the sections, which are therefore followed again.
   */
  async crawl(starts: string[], sections: string[] = []): Promise<void> {
    const queue = [...starts, ...sections];
    for (const address of queue) this.seen.add(pattern(address));
    for (const address of queue) {
      const response = await this.page.request.get(address);
      if (!response.ok() && address !== NOWHERE) this.faults.push(`${address}: ${String(response.status())}`);
      const headers = response.headers();
      if (!headers["content-type"]?.startsWith("text/html") || "content-disposition" in headers) continue;

      await this.page.goto(address);
      for (const link of (await this.links()).filter((own) => own.startsWith(this.within))) {
        if (!this.seen.has(pattern(link))) queue.push(link);
        this.seen.add(pattern(link));
      }
      if (sections.includes(address) && !starts.includes(address)) continue;
      await this.check(address);
      this.pages += 1;
      await this.sendFormsEmpty(address);
    }
  }

  async links(within = "body"): Promise<string[]> {
    return this.page.locator(`${within} a[href^="/"]`).evaluateAll((links: HTMLAnchorElement[]) => {
      return links.map((link) => link.pathname + link.search);
    });
  }

  /** Only forms that merely ask, or whose fields are all blank: a bare button would place its order. */
  private async sendFormsEmpty(address: string): Promise<void> {
    const forms = this.page.locator("main form");
    const actions = await forms.evaluateAll((all: HTMLFormElement[]) =>
      all.map((form) => {
        // Staff's confirmations are bare buttons but for an optional reason.
        const typed = [...form.querySelectorAll<HTMLInputElement>("input.control:not(#reason), textarea")];
        const blank = typed.length > 0 && typed.every((field) => field.value === "");
        const harmless = form.getAttribute("method") !== "post" && typed.some((field) => field.value === "");
        return blank || harmless ? form.getAttribute("action") : null;
      }),
    );
    for (const [index, action] of actions.entries()) {
      if (action === null || this.sent.has(pattern(action))) continue;
      this.sent.add(pattern(action));
      await this.page.goto(address);
      const answered = this.page.waitForResponse(
        (response) => response.request().isNavigationRequest() && !("location" in response.headers()),
      );
      await forms.nth(index).evaluate((form: HTMLFormElement) => {
        form.requestSubmit(form.querySelector("button"));
      });
      const answer = await answered;
      if (answer.ok() && answer.request().method() === "POST" && action.startsWith("/staff")) {
        // A form whose fields are all optional leads to its confirmation.
        await this.page.locator('main input[name="key"]').waitFor({ state: "attached" });
        await this.page.waitForLoadState();
        await this.check(`${address}, the confirmation of ${action}`);
      }
      if (answer.status() !== 422) continue;
      await this.page.getByRole("alert").waitFor();
      await this.page.waitForLoadState();
      await this.check(`${address}, ${action} sent empty`);
      this.errorStates += 1;
    }
  }

  /** All rules on a narrow light page; on a wide dark one, those that theme or width can break. */
  async check(name: string): Promise<void> {
    const { page } = this;
    await page.locator("details").evaluateAll((all: HTMLDetailsElement[]) => {
      for (const details of all) details.open = true;
    });
    const title = await page.title();
    if (!/^[^<>]+ – Takt$/.test(title)) this.faults.push(`${name}: its title is "${title}"`);
    const overflow = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
    if (overflow > 0) this.faults.push(`${name}: scrolls sideways by ${String(overflow)} px`);
    // The portal has no frames, so axe needs no second page to merge their results in.
    const builder = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ["violations"] });
    this.note(`${name} (light)`, (await builder.withTags(WCAG_22_AA).analyze()).violations);

    await page.emulateMedia({ colorScheme: "dark" });
    await page.setViewportSize({ width: 1280, height: 800 });
    const dark = await page.evaluate(
      async (runOnly) => (await axe.run({ runOnly, resultTypes: ["violations"] })).violations,
      BY_THEME_OR_WIDTH,
    );
    this.note(`${name} (dark)`, dark);
    await page.emulateMedia({ colorScheme: "light" });
    await page.setViewportSize(NARROW);
  }

  private note(name: string, violations: Axe.Result[]): void {
    for (const { id, nodes } of violations) {
      this.faults.push(`${name}: ${id} at ${nodes.map((node) => node.target.join(" ")).join(", ")}`);
    }
  }
}

/** Addresses that differ only in numbers or in the values of their query show the same kind of page. */
function pattern(address: string): string {
  const { pathname, searchParams } = new URL(address, "http://localhost");
  return [pathname.replace(/[^/]*\d[^/]*/g, "#"), ...[...searchParams.keys()].sort()].join(" ");
}
