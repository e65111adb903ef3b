// Reloads the page once another process answers than the one that rendered it.
const renderedBy = document.currentScript.dataset.process;

async function check() {
  try {
    const answer = await fetch("/dev/process", { cache: "no-store" });
    if (answer.ok && (await answer.text()) !== renderedBy) return location.reload();
  } catch {
    // The server is starting again.
  }
  setTimeout(check, 250);
}
check();
