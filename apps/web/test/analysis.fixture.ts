import { readFile } from "node:fs/promises";
import { button } from "./browser.fixture.js";

export async function dropFiles(page, files) {
  await page.getByRole("tabpanel").waitFor();
  const contents = Object.entries(files).map(([name, bytes]) => [name, [...Buffer.from(bytes)]]);
  const dataTransfer = await page.evaluateHandle((named) => {
    const dragged = new DataTransfer();
    for (const [name, bytes] of named) dragged.items.add(new File([new Uint8Array(bytes)], name));
    return dragged;
  }, contents);
  await page.dispatchEvent("body", "drop", { dataTransfer });
}

export async function downloaded(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return readFile(await download.path(), "utf8");
}

export const pageWidth = (page) => page.evaluate(() => document.documentElement.scrollWidth);
