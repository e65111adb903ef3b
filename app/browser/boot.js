// Starts the islands once the page is on screen, so that they never compete with what is read first.
const { glue, wasm } = document.querySelector("script[data-wasm]").dataset;

if (document.readyState !== "complete") {
  await new Promise((loaded) => addEventListener("load", loaded, { once: true }));
}
await new Promise((painted) => {
  new PerformanceObserver(painted).observe({ type: "paint", buffered: true });
  // A tab in the background is not painted.
  setTimeout(painted, 1000);
});
const islands = await import(glue);
await islands.default({ module_or_path: wasm });
islands.hydrate();

// An island is exported as `Name_hash`. The hash may differ between two compilers; the name does not.
const nameOf = (id) => id.split("_")[0];
for (const element of document.querySelectorAll("leptos-island")) {
  const id = Object.keys(islands).find((id) => nameOf(id) === nameOf(element.dataset.component));
  islands[id](element);
}
