import { execFileSync } from "node:child_process";
import { readFile } from "node:fs/promises";
import { expect, type Locator, type Page } from "@playwright/test";

export const PASSWORD = "demo-password";

/** The demo's customers, by their situation. */
export const MID_PERIOD = "+436760000001";
export const TRAVELLING = "+436760000002";
export const NEARLY_OUT = "+436760000003";
export const RESERVED = "+436760000004";
export const MANAGER = "+436760000008";

/** With one click, in either language. */
export async function signIn(page: Page, number: string): Promise<void> {
  await page.goto("/sign-in");
  await page.locator(`button[value="${number}"]`).click();
  await expect(page).toHaveURL("/");
}

/** As the demo's staff, with one click. */
export async function enterDesk(page: Page): Promise<void> {
  await page.goto("/staff/sign-in");
  await page.locator('form[action="/demo/staff"] button').click();
  await expect(page).toHaveURL("/staff");
}

export async function follow(page: Page, link: string | RegExp): Promise<void> {
  await page.getByRole("main").getByRole("link", { name: link }).click();
}

export async function press(page: Page, button: string | RegExp): Promise<void> {
  await page.getByRole("main").getByRole("button", { name: button }).click();
}

export async function openSection(page: Page, name: string): Promise<void> {
  await page.getByRole("banner").getByRole("navigation").getByRole("link", { name }).click();
}

/** From the demo's inbox. */
export async function latestCode(page: Page, number: string): Promise<string> {
  const inbox = await page.context().newPage();
  await inbox.goto(`/demo/inbox?number=${encodeURIComponent(number)}`);
  const code = await inbox.locator("article code").first().innerText();
  await inbox.close();
  return code;
}

export function credit(page: Page): Locator {
  return page.getByRole("region", { name: "Credit" }).locator(".figure");
}

export function meter(page: Page, name: string): Locator {
  return page.locator(".meter", { has: page.getByRole("heading", { name, exact: true }) });
}

/** The value beside a label. */
export function fact(page: Page, label: string): Locator {
  return page.locator(`dt:text-is("${label}") + dd`);
}

/** `html` without Leptos's markers, and with its attributes in one order. */
export async function markup(page: Page, html: string): Promise<string> {
  return page.evaluate((source) => {
    const write = (node: Node): string => {
      if (!(node instanceof Element)) return node instanceof Text ? node.data : "";
      const attributes = Array.from(node.attributes)
        .filter(({ value }) => value.trim() !== "")
        .map(({ name, value }) => ` ${name}="${value.trim()}"`);
      return `<${node.tagName}${attributes.sort().join("")}>${Array.from(node.childNodes, write).join("")}</>`;
    };
    return write(new DOMParser().parseFromString(source, "text/html").body);
  }, html);
}

/** The markup of a fragment, fetched by the page so that it comes in the page's language. */
export async function servedMarkup(page: Page, address: string): Promise<string> {
  return markup(page, await page.evaluate(async (url) => (await fetch(url)).text(), address));
}

/** In whole 0.0001 €, from the four places that `takt show` prints. */
export function units(amount: string): number {
  expect(amount).toMatch(/^\d+\.\d{4}$/);
  return Number(amount.replace(".", ""));
}

/** As an English page shows credit: rounded down to the cent. */
export function euros(amountInUnits: number): string {
  return `€${(Math.floor(amountInUnits / 100) / 100).toFixed(2)}`;
}

/** The text of the CSV or PDF that clicking `control` downloads. */
export async function download(page: Page, control: Locator): Promise<string> {
  const [file] = await Promise.all([page.waitForEvent("download"), control.click()]);
  const saved = await file.path();
  return file.suggestedFilename().endsWith(".pdf")
    ? execFileSync("pdftotext", ["-layout", saved, "-"], { encoding: "utf8" })
    : readFile(saved, "utf8");
}
